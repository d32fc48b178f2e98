import { addBusinessDays } from '../calendar/business-days.ts';
import type { IsoDate } from '../calendar/iso-date.ts';
import type { AsOf } from '../contracts/editions.ts';
import { isRatio } from '../contracts/products.ts';
import type { Series } from '../contracts/series.ts';
import { Decimal, nearestMultiple, unsignedZero } from '../decimal.ts';
import { isSettled, type SeriesDay } from '../market/history.ts';
import { fail, ok, type Result } from '../result.ts';
import { canBeStrike, ladderAround, STRIKES_EACH_SIDE } from './ladder.ts';
import { listedSince } from './listed-series.ts';
import { strikeStep } from './strike-step.ts';

export const MOST_STRIKES = 2000;

/** A strike that was listed because of the series' own prices, and not another series'. */
export interface OwnStrike {
  readonly strike: Decimal;
  /** Its first day of trading. */
  readonly since: IsoDate;
  readonly reason: 'opening' | 'added';
  /** The settlement or sale that caused it to be listed, and the day of that price. */
  readonly price: Decimal;
  readonly priceDate: IsoDate;
}

export const tooManyStrikes = (series: Series) =>
  fail(
    `${series.id} would pass the limit of 2,000 strikes; look for a wrong price in its history.`,
  );

/** The lowest and the highest strike that must be listed after a sale at this price. */
function reachOf(series: Series, price: Decimal, step: Decimal): [Decimal, Decimal] {
  const side = step.times(STRIKES_EACH_SIDE);
  if (isRatio(series.product)) {
    const middle = nearestMultiple(price, step);
    return [middle.minus(side), middle.plus(side)];
  }
  // 01.E adds strikes until ten lie strictly above the sale, and ten strictly below.
  const steps = price.div(step);
  return [steps.ceil().times(step).minus(side), steps.floor().times(step).plus(side)];
}

const salesOf = (series: Series, { high, low, underlying }: SeriesDay): Decimal[] =>
  (isRatio(series.product) ? [underlying] : [high, low, underlying]).filter((sale) => !!sale);

/** A series' opening ladder and its own additions, through the close of a trade date. */
export function ownRun(
  series: Series,
  history: readonly SeriesDay[],
  asOf: AsOf,
): Result<OwnStrike[]> {
  // Strikes open on the next business day, so a sale on expiry day lists none.
  const days = history.filter(({ date }) => date <= asOf.date && date < series.expiry);
  const nextDay = asOf.date < series.expiry ? addBusinessDays(asOf.date, 1) : series.expiry;
  const firstDay = listedSince(series, { ...asOf, date: nextDay }) ?? ('' as IsoDate);
  const settled = days.filter(isSettled);
  const start = settled.findLast(({ date }) => date < firstDay) ?? settled[0];
  if (!start) return ok([]);

  const step = strikeStep(series, { ...asOf, date: nextDay });
  const ladder = ladderAround(series.product, start.underlying, step);
  const since = start.date < firstDay ? firstDay : addBusinessDays(start.date, 1);
  const opening = {
    since,
    reason: 'opening',
    price: start.underlying,
    priceDate: start.date,
  } as const;
  const run: OwnStrike[] = ladder.map((strike) => ({ strike, ...opening }));
  let lowest = Decimal.min(...ladder);
  let highest = Decimal.max(...ladder);

  for (const day of days.filter(({ date }) => date >= since)) {
    for (const price of salesOf(series, day)) {
      const [low, high] = reachOf(series, price, step);
      const width = Decimal.max(high, highest).minus(Decimal.min(low, lowest));
      if (width.div(step).gte(MOST_STRIKES)) return tooManyStrikes(series);
      const add = (strike: Decimal) => {
        const opens = addBusinessDays(day.date, 1);
        run.push({ strike, since: opens, reason: 'added', price, priceDate: day.date });
      };
      while (highest.lt(high)) add((highest = unsignedZero(highest.plus(step))));
      while (lowest.gt(low) && canBeStrike(series.product, lowest.minus(step))) {
        add((lowest = unsignedZero(lowest.minus(step))));
      }
    }
  }
  return ok(run);
}
