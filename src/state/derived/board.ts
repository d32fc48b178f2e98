// What the Market screen lists for the product in view.

import { memoizeLatest } from '../../engine/collections.ts';
import { type PriceChanges, priceChanges } from '../../engine/valuation/price-changes.ts';
import { type BoardRow, spreadBoard } from '../../engine/valuation/spread-board.ts';
import { useView } from '../view/view-store.ts';
import { usePriceRecord } from './seasons.ts';
import { useSeries, useSnapshot } from './snapshot.ts';
import { useAsOf } from './terms.ts';

const latestBoard = memoizeLatest(spreadBoard);
const latestChanges = memoizeLatest(priceChanges);

export function useBoard(): readonly BoardRow[] {
  const skippedYears = useView((view) => view.skippedYears);
  return latestBoard(useSnapshot(), usePriceRecord(), useSeries(), useAsOf(), skippedYears);
}

export const usePriceChanges = (): PriceChanges =>
  latestChanges(useSnapshot(), usePriceRecord(), useSeries().product);
