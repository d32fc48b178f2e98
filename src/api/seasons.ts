import type { Decimal } from '../engine/decimal.ts';
import { type Market, underlyingOn } from '../engine/market/market.ts';
import { recordOf } from '../engine/market/price-record.ts';
import { quartilesOf, rankAmong } from '../engine/market/seasonal-range.ts';
import { seasonalHistory as historyOf, yearOfSeries } from '../engine/market/seasons.ts';
import { asOfArgument, marketArgument, refuse, seriesArgument } from './arguments.ts';

/** One earlier year of a pair. The last three prices are undefined without a price at its expiry. */
export interface SeasonalYear {
  /** Such as `'ZWN25-ZWZ25'`. */
  readonly series: string;
  /** The day of the price `atThisPoint`. */
  readonly date: string;
  readonly atThisPoint: Decimal;
  readonly atExpiry?: Decimal;
  /** The lowest and highest settlements from this point to expiry. */
  readonly low?: Decimal;
  readonly high?: Decimal;
  /** Whether days are missing in that stretch, so that the true low and high may lie further out. */
  readonly hasGaps: boolean;
}

export interface SeasonalHistory {
  /** The spread or ratio on the trade date. It is undefined without both legs' prices that day. */
  readonly underlying?: Decimal;
  /** The median of the earlier years at this point. */
  readonly median?: Decimal;
  /** How many of those years `underlying` is above, and how many it is below. */
  readonly above?: number;
  readonly below?: number;
  /** The latest year comes first. */
  readonly years: readonly SeasonalYear[];
  /** The earlier series that are left out, because they have no price at this point. */
  readonly leftOut: readonly string[];
}

/**
 * Compares a pair with the same months of earlier years, at the same number of days before their
 * options' expiry. No price after the trade date is used.
 *
 * @param market What `readMarket` returns as `market`.
 * @param series Such as `'ZWN26-ZWZ26'`.
 * @param date The trade date, such as `'2026-01-26'`. A closed day stands for the last open one.
 * @param options `years` is how many years to look back. Without it, every year in the market counts.
 */
export function seasonalHistory(
  market: Market,
  series: string,
  date: string,
  options?: { readonly years?: number },
): SeasonalHistory {
  const prices = marketArgument(market);
  const day = asOfArgument(date).date;
  const pair = seriesArgument(series, day);
  if (pair.expiry < day) refuse('date', `no later than the series’ expiry, ${pair.expiry}`, date);
  const yearsBack = options?.years ?? Infinity;
  if (yearsBack !== Infinity && !(Number.isInteger(yearsBack) && yearsBack > 0))
    refuse('years', 'a whole number above zero', yearsBack);

  const isCompared = (year: number) => year >= yearOfSeries(pair) - yearsBack;
  const { earlier } = historyOf(recordOf(prices, day), pair, isCompared);
  const years = earlier.flatMap(({ series: { id }, atThisPoint, toExpiry }) =>
    atThisPoint
      ? {
          series: id,
          date: atThisPoint.date,
          atThisPoint: atThisPoint.underlying,
          atExpiry: toExpiry?.end.underlying,
          low: toExpiry?.low,
          high: toExpiry?.high,
          hasGaps: toExpiry?.hasGaps ?? false,
        }
      : [],
  );
  const values = years.map(({ atThisPoint }) => atThisPoint);
  const underlying = underlyingOn(prices, pair, day);
  const rank = underlying && rankAmong(values, underlying);
  return {
    underlying,
    median: quartilesOf(values)?.median,
    above: rank?.above,
    below: rank?.below,
    years,
    leftOut: earlier.flatMap((season) => (season.atThisPoint ? [] : season.series.id)),
  };
}
