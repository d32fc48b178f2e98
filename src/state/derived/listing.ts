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
import type { Market } from '../../engine/market/market.ts';
import { isAllSample, pricesOf } from '../../engine/market/provenance.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import { usePricing, useSeries, useSnapshot, useStrikeStep } from './snapshot.ts';
import { useAsOf } from './terms.ts';

const sampleFor = memoizeLatest(sampleHistory);

/** The sample's history is used only with sample prices, and is never joined to the user's own. */
const historyFor = memoizeLatest(
  (market: Market, { provenance, legs, series, date }: SeriesPricing): HistorySource => {
    if (isAllSample(provenance)) return endingAt(sampleFor(date), series, date, pricesOf(legs));
    return importedHistory(market);
  },
);

export const useHistory = (): HistorySource => historyFor(useSnapshot().market, usePricing());

const replayed = memoizeLatest(listedStrikes);
const replayFor = memoizeLatest(
  (history: HistorySource, series: Series, asOf: AsOf) => () => replayed(history, series, asOf),
);

/**
 * Replaying the listing rule takes several milliseconds, so it is done only when this function is
 * called.
 */
export const useReplay = () => replayFor(useHistory(), useSeries(), useAsOf());

const aroundFor = memoizeLatest(
  ({ series, underlying, deviation }: SeriesPricing, step: Decimal) => ({
    ladder: ladderAround(series.product, underlying, step),
    wide: wideStrikes(series.product, underlying, step, deviation),
  }),
);

/** The strikes around the underlying, which the what-if does not move. */
export const useStrikesAround = () => aroundFor(usePricing(), useStrikeStep());
