import { addDays, DAYS_PER_YEAR, daysBetween, type IsoDate } from '../calendar/iso-date.ts';
import { neighbours } from '../collections.ts';
import { isRatio, type Product } from '../contracts/products.ts';

import type { LegVols } from './assumptions.ts';
import { isSettled, type SeriesDay } from './history.ts';

/** What prices did lately, in the models' units. */
export interface Realised {
  readonly vol: number;
  readonly legs: LegVols;
  readonly from: IsoDate;
  readonly to: IsoDate;
  readonly changes: number;
}

const REALISED_WINDOW_DAYS = 150;
export const FEWEST_CHANGES = 20;

/**
 * Squared changes over the calendar time that they took, so that gaps in the data do no harm. No
 * mean is taken out, since a futures price has no expected drift.
 */
export function realisedOver(
  product: Product,
  history: readonly SeriesDay[],
  date: IsoDate,
): Realised | undefined {
  const start = addDays(date, -REALISED_WINDOW_DAYS);
  const days = history.filter(isSettled).filter((day) => day.date >= start && day.date <= date);
  const [from, to] = [days[0]?.date, days.at(-1)?.date];
  if (!from || !to || days.length <= FEWEST_CHANGES) return undefined;

  const changes = neighbours(days).map(([before, after]) => {
    const first = Math.log(after.prices.first.toNumber() / before.prices.first.toNumber());
    const second = Math.log(after.prices.second.toNumber() / before.prices.second.toNumber());
    const own = isRatio(product)
      ? first - second
      : after.underlying.minus(before.underlying).toNumber();
    return { first, second, own };
  });
  const years = daysBetween(from, to) / DAYS_PER_YEAR;
  type Change = keyof (typeof changes)[number];
  const covariance = (a: Change, b: Change) =>
    changes.reduce((total, change) => total + change[a] * change[b], 0) / years;
  const volOf = (name: Change) => Math.sqrt(covariance(name, name));

  const [firstVol, secondVol] = [volOf('first'), volOf('second')];
  const correlation = covariance('first', 'second') / (firstVol * secondVol) || 0;
  const legs = { firstVol, secondVol, correlation: Math.min(1, Math.max(-1, correlation)) };
  return { vol: volOf('own'), legs, from, to, changes: changes.length };
}
