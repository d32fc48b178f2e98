import { Decimal } from '../engine/decimal.ts';
import type { Market } from '../engine/market/market.ts';
import {
  isReviewed,
  type StorageReview as Review,
  storageReview as reviewOf,
} from '../engine/market/storage-review.ts';
import { dateArgument, marketArgument, refuse, seriesArgument } from './arguments.ts';

export type StorageReview = Pick<
  Review,
  'from' | 'to' | 'effective' | 'average' | 'missing' | 'remaining' | 'needed' | 'outcome'
> & {
  /** How many days went into `average`. */
  readonly counted: number;
  /** The daily rate in force when the window opens, in cents a bushel. */
  readonly storage: Decimal;
  /** Says which part of the storage rate has no primary source, if any. */
  readonly unconfirmed?: string;
};

/**
 * Wheat's storage review of a pair. An `average` of 0.455 is 45.5% of full carry, and there is none
 * until a day of the window has both legs' prices.
 *
 * @param market What `readMarket` returns.
 * @param series Two consecutive months of Chicago or KC wheat, such as `'ZWH26-ZWK26'`.
 * @param date The last day to count, such as `'2026-02-20'`.
 */
export function storageReview(market: Market, series: string, date: string): StorageReview {
  const day = dateArgument(date);
  const pair = seriesArgument(series, day);
  if (!isReviewed(pair))
    refuse(
      'series',
      'two consecutive months of wheat from July 2010, or of KC wheat from March 2018',
      series,
    );
  const { from, to, effective, average, missing, remaining, needed, outcome, days, storage } =
    reviewOf(marketArgument(market), pair, day);
  return {
    from,
    to,
    effective,
    average,
    counted: days.length,
    missing,
    remaining,
    needed,
    outcome,
    storage: storage.value,
    unconfirmed: storage.unconfirmed,
  };
}
