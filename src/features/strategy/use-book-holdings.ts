import { useMemo } from 'react';
import type { NetPosition } from '../../engine/valuation/net-positions.ts';
import { isExpired } from '../../engine/contracts/last-days.ts';
import type { Holding } from '../../engine/strategy/payoff.ts';
import { asHoldings, isInSeries } from '../../engine/strategy/priced-draft.ts';
import { markOf } from '../../engine/valuation/marks.ts';
import { useNetPositions } from '../../state/derived/book.ts';
import { useSeries, useSnapshot } from '../../state/derived/snapshot.ts';

interface BookHoldings {
  /** The book's options and futures spreads in the series in view. Lots without a price take today's. */
  readonly held: readonly Holding[];
  /** The rest, whose profit does not follow from this series' level alone. */
  readonly leftOut: readonly NetPosition[];
}

export function useBookHoldings(): BookHoldings {
  const positions = useNetPositions();
  const snapshot = useSnapshot();
  const series = useSeries();
  return useMemo(
    () => ({
      held: asHoldings(
        positions.filter((position) => isInSeries(position, series)),
        (instrument) => markOf(snapshot, instrument).price,
      ),
      leftOut: positions.filter(
        (position) =>
          !isInSeries(position, series) && !isExpired(position.instrument, snapshot.date),
      ),
    }),
    [positions, snapshot, series],
  );
}
