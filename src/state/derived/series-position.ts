import type { BookPosition } from '../../engine/book/book-positions.ts';
import { seriesPositions } from '../../engine/book/series-positions.ts';
import { memoizeLatest } from '../../engine/collections.ts';
import { contractsOf } from '../../engine/contracts/instrument.ts';
import { isExpired } from '../../engine/contracts/last-days.ts';
import type { Series } from '../../engine/contracts/series.ts';
import type { Holding } from '../../engine/strategy/payoff.ts';
import { asHoldings } from '../../engine/strategy/priced-draft.ts';
import { markOf } from '../../engine/valuation/marks.ts';
import type { NetPosition } from '../../engine/valuation/net-positions.ts';
import type { Snapshot } from '../../engine/valuation/snapshot.ts';
import { useOpenPositions } from './book.ts';
import { useSeries, useSnapshot } from './snapshot.ts';

/** What the book holds in the series in view. */
export interface SeriesPosition {
  /** Its options, and the futures that make up its spread. Lots without a price take today's mark. */
  readonly held: readonly Holding[];
  readonly hasUnpricedLots: boolean;
  /** Other positions in the same commodities, whose profit does not follow from this spread alone. */
  readonly leftOut: readonly NetPosition[];
}

export const positionFor = memoizeLatest(
  (positions: readonly BookPosition[], snapshot: Snapshot, series: Series): SeriesPosition => {
    const commodities = [series.first.commodity, series.second.commodity];
    const related = positions.filter(
      ({ instrument }) =>
        !isExpired(instrument, snapshot.date) &&
        contractsOf(instrument).some(({ commodity }) => commodities.includes(commodity)),
    );
    const { inSeries, others } = seriesPositions(related, series);
    return {
      held: asHoldings(inSeries, (instrument) => markOf(snapshot, instrument).price),
      hasUnpricedLots: inSeries.some(({ unpricedLots }) => unpricedLots !== 0),
      leftOut: others,
    };
  },
);

export const useSeriesPosition = (): SeriesPosition =>
  positionFor(useOpenPositions(), useSnapshot(), useSeries());
