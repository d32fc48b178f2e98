import { useMemo } from 'react';
import { contractsOf } from '../../engine/contracts/instrument.ts';
import type { Series } from '../../engine/contracts/series.ts';
import { heldOptions, heldToRoll, seriesToRoll } from '../../engine/hedge/held-to-roll.ts';
import type { RollSide } from '../../engine/hedge/roll.ts';
import { listedSeries } from '../../engine/listing/listed-series.ts';
import type { Draft } from '../../engine/strategy/draft.ts';
import { isInSeries } from '../../engine/strategy/priced-draft.ts';
import { useHeldBook, useOpenPositions } from '../../state/derived/book.ts';
import { hedgeSizeOf } from '../../state/derived/hedge.ts';
import { useSeries, useSnapshot } from '../../state/derived/snapshot.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { useView } from '../../state/view/view-store.ts';

/** What the book holds for the roll in view. */
export interface BookHedge {
  /** The futures that it has to roll: in the series in view or, failing that, in the nearest other. */
  readonly toRoll?: { readonly series: Series; readonly side: RollSide; readonly size: number };
  readonly options: Draft;
  /** Whether some of those options have no paid price, and so count at today's mark. */
  readonly lacksPrices: boolean;
  /** Whether an expiry with an unknown outcome may have changed the futures to roll. */
  readonly isInDoubt: boolean;
  /** The options count only while the series, side and quantity in view are the book's own. */
  readonly isInView: boolean;
}

export function useBookHedge(): BookHedge {
  const positions = useOpenPositions();
  const { undecided } = useHeldBook();
  const snapshot = useSnapshot();
  const series = useSeries();
  const asOf = useAsOf();
  const size = useView(hedgeSizeOf);
  const side = useView(({ rollSide = 'short' }) => rollSide);
  return useMemo(() => {
    const { product } = series;
    const rolled =
      seriesToRoll(positions, [series]) ?? seriesToRoll(positions, listedSeries(product, asOf));
    const futures = rolled && heldToRoll(positions, rolled.first, product);
    return {
      toRoll: futures && { ...futures, series: rolled },
      options: heldOptions(positions, series, snapshot),
      lacksPrices: positions.some(
        (each) =>
          isInSeries(each, series) &&
          each.instrument.kind === 'spread-option' &&
          each.unpricedLots !== 0,
      ),
      isInDoubt: undecided.some(({ instrument }) =>
        contractsOf(instrument).includes((rolled ?? series).first),
      ),
      isInView: rolled === series && futures?.side === side && futures.size === size,
    };
  }, [positions, undecided, snapshot, series, asOf, size, side]);
}
