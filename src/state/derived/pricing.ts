// What follows from the inputs. Each result is remembered until they change, and is shared by
// every part of the page that asks for it.

import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { memoizeLatest } from '../../engine/collections.ts';
import { isCalendarSpread } from '../../engine/contracts/products.ts';
import type { Series } from '../../engine/contracts/series.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { strikeStep } from '../../engine/listing/strike-step.ts';
import { type FullCarry, fullCarry } from '../../engine/market/full-carry.ts';
import type { PriceSources } from '../../engine/market/leg-prices.ts';
import type { Market } from '../../engine/market/market.ts';
import { type Pricer, withWhatIf } from '../../engine/pricing/pricer.ts';
import { priceSeries, type SeriesPricing } from '../../engine/pricing/series-pricing.ts';
import { useMarket } from '../market/market-store.ts';
import { useView } from '../view/view-store.ts';
import { useAsOf, useRate, useStorageRate } from './terms.ts';

const sourcesFor = memoizeLatest(
  (market: Market, date: IsoDate, pinned: PriceSources['pinned']): PriceSources => ({
    market,
    date,
    pinned,
  }),
);
const pricingFor = memoizeLatest(priceSeries);
const whatIfFor = memoizeLatest(withWhatIf);
const stepFor = memoizeLatest(strikeStep);

export const useSeries = (): Series => useView(({ series }) => series);

export const useSources = (): PriceSources =>
  sourcesFor(
    useMarket(),
    useAsOf().date,
    useView(({ pinned }) => pinned),
  );

export const usePricing = (): SeriesPricing =>
  pricingFor(
    useSources(),
    useSeries(),
    useRate(),
    useView(({ model }) => model),
  );

/** The pricer as the what-if sliders have moved it. */
export const useLivePricer = (): Pricer =>
  whatIfFor(
    usePricing().pricer,
    useView(({ whatIf }) => whatIf),
  );

export const useStrikeStep = (): Decimal => stepFor(useSeries(), useAsOf());

const carryFor = memoizeLatest(
  ({ pricer: { series, rate }, legs, underlying }: SeriesPricing, storage?: Decimal) =>
    storage && isCalendarSpread(series.product)
      ? fullCarry(series, { firstPrice: legs.first.price, spread: underlying, rate, storage })
      : undefined,
);

export const useFullCarry = (): FullCarry | undefined =>
  carryFor(usePricing(), useStorageRate(useSeries().product.first));
