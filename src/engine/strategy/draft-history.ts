import { addDays, type IsoDate } from '../calendar/iso-date.ts';
import type { Decimal } from '../decimal.ts';
import { isSettled, type SeriesDay } from '../market/history.ts';
import { conditionsOf, type Pricer } from '../pricing/pricer.ts';
import { profitOf } from './draft-value.ts';
import type { Holding } from './payoff.ts';

export interface MarkedDay {
  readonly date: IsoDate;
  readonly underlying: Decimal;
  /** In dollars, against what the draft costs now. */
  readonly profit: number;
}

const DAYS_BACK = 365;

/** The draft at today's volatility on each day's prices, from a year back through expiry. */
export function draftHistory(
  pricer: Pricer,
  holdings: readonly Holding[],
  history: readonly SeriesDay[],
  tradeDate: IsoDate,
): MarkedDay[] {
  const { series, rate, model } = pricer;
  const [start, profit] = [addDays(tradeDate, -DAYS_BACK), profitOf(holdings)];
  return history
    .filter(isSettled)
    .filter(({ date }) => date >= start && date <= series.expiry)
    .map(({ date, prices, underlying }) => ({
      date,
      underlying,
      profit: profit({ ...conditionsOf(series, prices, date, rate), model }),
    }));
}
