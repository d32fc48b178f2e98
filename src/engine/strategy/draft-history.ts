import { addDays, type IsoDate } from '../calendar/iso-date.ts';
import type { Decimal } from '../decimal.ts';
import { isSettled, type SeriesDay } from '../market/history.ts';
import { conditionsOf } from '../formulas/conditions.ts';
import type { SeriesPricing } from '../valuation/series-pricing.ts';
import { profitOf } from './draft-value.ts';
import type { Holding } from './payoff.ts';

export interface MarkedDay {
  readonly date: IsoDate;
  readonly underlying: Decimal;
  /** The profit in dollars, had the draft been bought at today's cost. */
  readonly profit: number;
}

const DAYS_BACK = 365;

/** The draft at today's volatility on each day's prices, from a year back through expiry. */
export function draftHistory(
  { pricer, date: tradeDate }: SeriesPricing,
  holdings: readonly Holding[],
  history: readonly SeriesDay[],
): MarkedDay[] {
  const { series, rate } = pricer;
  const start = addDays(tradeDate, -DAYS_BACK);
  const profit = profitOf(holdings);
  return history
    .filter(isSettled)
    .filter(({ date }) => date >= start && date <= series.expiry)
    .map(({ date, prices, underlying }) => ({
      date,
      underlying,
      profit: profit({ pricer: { ...pricer, ...conditionsOf(series, prices, { date, rate }) } }),
    }));
}
