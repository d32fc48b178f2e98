import { useMemo } from 'react';
import { heldOptions, heldToRoll } from '../../engine/hedge/held-to-roll.ts';
import type { Draft } from '../../engine/strategy/draft.ts';
import { isInSeries } from '../../engine/strategy/priced-draft.ts';
import { useOpenPositions } from '../../state/derived/book.ts';
import { hedgeSizeOf } from '../../state/derived/hedge.ts';
import { useSeries, useSnapshot } from '../../state/derived/snapshot.ts';
import { useView } from '../../state/view/view-store.ts';

/** What the book holds for the roll in view. */
export interface BookHedge {
  readonly futures?: ReturnType<typeof heldToRoll>;
  readonly options: Draft;
  /** Whether some of those options have no paid price, and so count at today's mark. */
  readonly lacksPrices: boolean;
  /** The options count only while the side and the quantity in view are the book's own. */
  readonly isInView: boolean;
}

export function useBookHedge(): BookHedge {
  const positions = useOpenPositions();
  const snapshot = useSnapshot();
  const series = useSeries();
  const size = useView(hedgeSizeOf);
  const side = useView(({ rollSide = 'short' }) => rollSide);
  return useMemo(() => {
    const futures = heldToRoll(positions, series.first, series.product);
    return {
      futures,
      options: heldOptions(positions, series, snapshot),
      lacksPrices: positions.some(
        (each) =>
          isInSeries(each, series) &&
          each.instrument.kind === 'spread-option' &&
          each.unpricedLots !== 0,
      ),
      isInView: futures?.side === side && futures.size === size,
    };
  }, [positions, snapshot, series, size, side]);
}
