import { useMemo } from 'react';
import { seriesPositions } from '../../engine/book/series-positions.ts';
import type { NetPosition } from '../../engine/valuation/net-positions.ts';
import { isExpired } from '../../engine/contracts/last-days.ts';
import type { Holding } from '../../engine/strategy/payoff.ts';
import { asHoldings } from '../../engine/strategy/priced-draft.ts';
import { markOf } from '../../engine/valuation/marks.ts';
import { useOpenPositions } from '../../state/derived/book.ts';
import { useSeries, useSnapshot } from '../../state/derived/snapshot.ts';

interface BookHoldings {
  /** The book's options and futures spreads in the series in view. Lots without a price take today's. */
  readonly held: readonly Holding[];
  /** The rest, whose profit does not follow from this series' level alone. */
  readonly leftOut: readonly NetPosition[];
}

export function useBookHoldings(): BookHoldings {
  const positions = useOpenPositions();
  const snapshot = useSnapshot();
  const series = useSeries();
  return useMemo(() => {
    const live = positions.filter(({ instrument }) => !isExpired(instrument, snapshot.date));
    const { inSeries, others } = seriesPositions(live, series);
    return {
      held: asHoldings(inSeries, (instrument) => markOf(snapshot, instrument).price),
      leftOut: others,
    };
  }, [positions, snapshot, series]);
}
