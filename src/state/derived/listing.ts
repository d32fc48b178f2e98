import { memoizeLatest } from '../../engine/collections.ts';
import type { AsOf } from '../../engine/contracts/editions.ts';
import type { Series } from '../../engine/contracts/series.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { ladderAround } from '../../engine/listing/ladder.ts';
import { listedStrikes } from '../../engine/listing/listed-strikes.ts';
import { wideStrikes } from '../../engine/listing/wide-strikes.ts';
import {
  endingAt,
  type HistorySource,
  importedHistory,
  sampleHistory,
} from '../../engine/market/history.ts';
import { pricesOf, type PriceSources } from '../../engine/market/leg-prices.ts';
import { deviationOf } from '../../engine/pricing/pricer.ts';
import type { SeriesPricing } from '../../engine/pricing/series-pricing.ts';
import { usePricing, useSeries, useSources, useStrikeStep } from './pricing.ts';
import { useAsOf } from './terms.ts';

const sampleFor = memoizeLatest(sampleHistory);

/** The sample's history goes with sample prices only, and never leads up to the user's own. */
const historyFor = memoizeLatest(
  (
    { market, date, pinned }: PriceSources,
    { provenance, legs, pricer: { series } }: SeriesPricing,
  ): HistorySource => {
    if (provenance === 'sample') return sampleFor(date);
    const isPinned =
      pinned.has(series.first) || pinned.has(series.second) || provenance === 'mixed';
    return isPinned
      ? endingAt(importedHistory(market), series, date, pricesOf(legs))
      : importedHistory(market);
  },
);

export const useHistory = (): HistorySource => historyFor(useSources(), usePricing());

const replayed = memoizeLatest(listedStrikes);
const replayFor = memoizeLatest(
  (history: HistorySource, series: Series, asOf: AsOf) => () => replayed(history, series, asOf),
);

/** A replay costs milliseconds, so it is handed out as a function to call when it is needed. */
export const useReplay = () => replayFor(useHistory(), useSeries(), useAsOf());

const aroundFor = memoizeLatest(({ pricer, underlying }: SeriesPricing, step: Decimal) => ({
  ladder: ladderAround(pricer.series.product, underlying, step),
  wide: wideStrikes(pricer.series.product, underlying, step, deviationOf(pricer)),
}));

/** The strikes around the underlying, which the what-if does not move. */
export const useStrikesAround = () => aroundFor(usePricing(), useStrikeStep());
