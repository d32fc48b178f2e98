// Where a value stands among those of earlier years.

import { range } from '../collections.ts';
import { ascending, type Decimal, ZERO } from '../decimal.ts';
import { valueNear } from './seasons.ts';

/** The middle half of the values lies between the two quartiles. */
export interface Quartiles {
  readonly lowest: Decimal;
  readonly lower: Decimal;
  readonly median: Decimal;
  readonly upper: Decimal;
  readonly highest: Decimal;
}

/** A quartile that falls between two values is interpolated, as a spreadsheet's QUARTILE does it. */
export function quartilesOf(values: readonly Decimal[]): Quartiles | undefined {
  if (values.length === 0) return undefined;
  const sorted = values.toSorted(ascending);
  const at = (share: number): Decimal => {
    const place = share * (sorted.length - 1);
    const before = sorted[Math.floor(place)] ?? ZERO;
    const after = sorted[Math.ceil(place)] ?? ZERO;
    return before.plus(after.minus(before).times(place % 1));
  };
  return { lowest: at(0), lower: at(0.25), median: at(0.5), upper: at(0.75), highest: at(1) };
}

/** How many of the earlier years a value is above, and how many it is below. A tie is neither. */
export interface Rank {
  readonly above: number;
  readonly below: number;
  readonly years: number;
}

export const rankAmong = (earlier: readonly Decimal[], value: Decimal): Rank => ({
  above: earlier.filter((other) => value.gt(other)).length,
  below: earlier.filter((other) => value.lt(other)).length,
  years: earlier.length,
});

const FEWEST_YEARS = 3;

/**
 * The quartiles on each day on which at least three of the years, and half of them, have a value.
 * Each year gives its values by the days left to its expiry.
 */
export const quartilesByDay = (
  years: readonly ReadonlyMap<number, Decimal>[],
  span: number,
): (Quartiles & { readonly daysLeft: number })[] =>
  range(0, span)
    .reverse()
    .flatMap((daysLeft) => {
      const values = years.flatMap((year) => valueNear((left) => year.get(left), daysLeft) ?? []);
      const isEnough = values.length >= Math.max(FEWEST_YEARS, years.length / 2);
      const quartiles = isEnough ? quartilesOf(values) : undefined;
      return quartiles ? [{ ...quartiles, daysLeft }] : [];
    });
