// What sets a pair's earlier years beside its price on the trade date.

import type { Series } from '../contracts/series.ts';
import { underlyingTick } from '../contracts/underlying.ts';
import { isRatio } from '../contracts/products.ts';
import { Decimal } from '../decimal.ts';
import { fullCarry } from '../market/full-carry.ts';
import { interestRateOn } from '../market/interest-rates.ts';
import { type PriceRecord, suitsRecord } from '../market/price-record.ts';
import { doubtOf } from '../market/provenance.ts';
import type { Season } from '../market/seasons.ts';
import { storageRateFor } from '../market/storage-rates.ts';
import type { PricingDay, SeriesPricing } from './series-pricing.ts';
import { seriesLevel } from './sourced-level.ts';

/**
 * The trade date's spread or ratio, if it can be compared with the record's earlier years. An old
 * price cannot be, and neither can a sample with real years.
 */
export function comparableUnderlying(
  day: PricingDay,
  record: PriceRecord,
  series: Series,
): Decimal | undefined {
  const { value, provenance } = seriesLevel(day, series);
  const isOld = doubtOf(provenance, day.date)?.kind === 'stale';
  return suitsRecord(record, provenance) && !isOld ? value : undefined;
}

type Rates = Pick<PricingDay, 'interestOn' | 'storageOf'>;

/** The rates of each earlier year are those on record, whatever the user has entered for today. */
export const RATES_ON_RECORD: Rates = { interestOn: interestRateOn, storageOf: storageRateFor };

/** A season's share of full carry, by the days left to its expiry. */
export const sharesOfCarry = ({ series, days }: Season, rates: Rates): Map<number, Decimal> =>
  new Map(
    days.flatMap(({ date, daysLeft, prices }) => {
      const interest = rates.interestOn(date);
      const carry = fullCarry(series, prices, { interest, storage: rates.storageOf(series) });
      return carry ? [[daysLeft, new Decimal(carry.share)] as const] : [];
    }),
  );

/** Where today's underlying would end if it made an earlier year's move. */
export function afterMove(
  { series: { product }, underlying, carry }: SeriesPricing,
  move: Decimal,
): { underlying: Decimal; isPastFullCarry: boolean } {
  const moved = underlying.plus(move);
  return {
    underlying: isRatio(product) ? Decimal.max(moved, underlyingTick(product)) : moved,
    isPastFullCarry: carry !== undefined && move.lt(0) && moved.lt(carry.amount.neg()),
  };
}
