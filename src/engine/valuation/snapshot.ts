import type { IsoDate } from '../calendar/iso-date.ts';
import { memoize } from '../collections.ts';
import type { CommodityId } from '../contracts/commodities.ts';
import type { Contract } from '../contracts/contract.ts';
import type { Series } from '../contracts/series.ts';
import type { Cited } from '../contracts/terms.ts';
import type { Decimal } from '../decimal.ts';
import { dayPrices } from '../market/day-prices.ts';
import { interestRateOn } from '../market/interest-rates.ts';
import type { Market } from '../market/market.ts';
import type { SourcedPrice } from '../market/provenance.ts';
import { storageRateFor } from '../market/storage-rates.ts';
import type { ModelInputs } from './models/table.ts';
import { priceSeries, type PricingDay, type SeriesPricing } from './series-pricing.ts';

export interface SnapshotInputs {
  readonly market: Market;
  readonly date: IsoDate;
  /** Prices that replace the market's on this date, such as a link's. */
  readonly prices?: ReadonlyMap<Contract, SourcedPrice>;
  /** The user's own interest and storage rates. Those on record stand in for any that is missing. */
  readonly rate?: number;
  readonly storage?: Partial<Record<CommodityId, Decimal>>;
  readonly modelInputs?: (series: Series) => ModelInputs | undefined;
}

/**
 * One day: a price for each contract, the rates, and each series' model. Every figure in the app is
 * worked out from a snapshot, or from a scenario on one. Each part is found when first asked for.
 */
export interface Snapshot extends PricingDay {
  readonly pricingOf: (series: Series) => SeriesPricing;
  /** Whether the options that expire on its date have been exercised, as they are that evening. */
  readonly afterExercise: boolean;
  /** In a scenario, the trade date's own snapshot. */
  readonly base?: Snapshot;
  /** Another day of the same market, with the same rates and model settings. */
  readonly onDay: (date: IsoDate) => Snapshot;
}

export const baseOf = (snapshot: Snapshot): Snapshot => snapshot.base ?? snapshot;

/**
 * A link always states the sender's rates. If such a rate equals the one on record, it keeps that
 * one's source and any note that it is unconfirmed.
 */
const ownOr = <Value extends number | Decimal>(
  own: Value | undefined,
  onRecord: Cited<Value>,
): Cited<Value> =>
  own === undefined || Number(own) === Number(onRecord.value)
    ? onRecord
    : { value: own, source: 'as entered' };

export function snapshotOf(inputs: SnapshotInputs): Snapshot {
  const { market, date, prices, rate, storage, modelInputs } = inputs;
  const marketPrice = dayPrices(market, date);
  // If a link's rate is just the one on record for the trade date, other days keep their own rates
  // on record.
  const ownRate = rate === interestRateOn(date).value ? undefined : rate;
  const day: PricingDay = {
    date,
    market,
    rate: rate ?? interestRateOn(date).value,
    volScale: 1,
    priceOf: (contract) => prices?.get(contract) ?? marketPrice(contract),
    interestOn: (other) => ownOr(ownRate, interestRateOn(other)),
    storageOf: (series) => ownOr(storage?.[series.first.commodity.id], storageRateFor(series)),
  };
  return {
    ...day,
    afterExercise: false,
    onDay: memoize((other: IsoDate) => snapshotOf({ ...inputs, date: other, prices: undefined })),
    pricingOf: memoize((series: Series) => priceSeries(day, series, modelInputs?.(series))),
  };
}
