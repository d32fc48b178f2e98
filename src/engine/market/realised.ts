import { addDays, DAYS_PER_YEAR, daysBetween, type IsoDate } from '../calendar/iso-date.ts';
import { neighbours } from '../collections.ts';
import { isRatio, type Product } from '../contracts/products.ts';
import { LEGS } from '../contracts/series.ts';
import type { LegVols } from './assumptions.ts';
import { isSettled, type SeriesDay, type SettledDay } from './history.ts';

/** The realised volatilities and correlation of recent prices, in the models' units. */
export interface Realised {
  readonly vol: number;
  readonly legs: LegVols;
  readonly from: IsoDate;
  readonly to: IsoDate;
  readonly changes: number;
}

const REALISED_WINDOW_DAYS = 150;
export const FEWEST_CHANGES = 20;

/** Vendors fill a gap by repeating the last prices, so such a day is taken as missing. */
const repeats = (day: SettledDay, before?: SettledDay): boolean =>
  !!before && LEGS.every((leg) => day.prices[leg].eq(before.prices[leg]));

/**
 * The variance is the sum of the squared changes divided by the calendar time that they took, so
 * gaps in the data do not bias it. No mean is subtracted, since a futures price has no expected
 * drift. Undefined with too few changes, or if the underlying never moved.
 */
export function realisedOver(
  product: Product,
  history: readonly SeriesDay[],
  date: IsoDate,
): Realised | undefined {
  const start = addDays(date, -REALISED_WINDOW_DAYS);
  const days = history
    .filter(isSettled)
    .filter((day) => day.date >= start && day.date <= date)
    .filter((day, index, all) => !repeats(day, all[index - 1]));
  const from = days[0]?.date;
  const to = days.at(-1)?.date;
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

  const vol = volOf('own');
  if (vol === 0) return undefined;
  const firstVol = volOf('first');
  const secondVol = volOf('second');
  const correlation = covariance('first', 'second') / (firstVol * secondVol) || 0;
  const legs = { firstVol, secondVol, correlation: Math.min(1, Math.max(-1, correlation)) };
  return { vol, legs, from, to, changes: changes.length };
}
