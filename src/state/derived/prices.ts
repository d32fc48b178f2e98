// The saved prices that the page needs now. They are chosen from the view and the book alone, so
// that no figure depends on which other prices happen to be in memory.

import { useEffect } from 'react';
import { type IsoDate, yearOf } from '../../engine/calendar/iso-date.ts';
import { memoizeLatest } from '../../engine/collections.ts';
import { ALL_COMMODITIES } from '../../engine/contracts/commodities.ts';
import { contractsOf, symbolOf } from '../../engine/contracts/instrument.ts';
import type { Product } from '../../engine/contracts/products.ts';
import type { Market } from '../../engine/market/market.ts';
import type { Book } from '../book/book-format.ts';
import { bookDocument, useBook } from '../book/book-store.ts';
import type { View } from '../link/view.ts';
import { useOpened } from '../prices/all-prices.ts';
import { firstRecentYear, neededParts, type Needs } from '../prices/needed-parts.ts';
import { allParts, openParts, type Part, useParts } from '../prices/parts.ts';
import { marketMaker } from '../prices/saved-market.ts';
import { currentView, useView } from '../view/view-store.ts';

const showsEarlierYears = ({ screen, panel }: View): boolean =>
  screen === 'market' || screen === 'hedge' || (screen === 'chain' && panel === 'history');

const heldIn = memoizeLatest((rows: Book['rows']) => {
  const instruments = [...new Set(rows.map(({ instrument }) => instrument))];
  const contracts = [...new Set(instruments.flatMap(contractsOf))];
  return {
    symbols: new Set(instruments.map(symbolOf)),
    commodities: contracts.map(({ commodity }) => commodity),
    firstYear: Math.min(...contracts.map(({ month }) => yearOf(month))),
  };
});

const needsFor = memoizeLatest(
  (
    date: IsoDate,
    product: Product,
    hasEarlierYears: boolean,
    held: ReturnType<typeof heldIn>,
    onlySeries?: string,
  ): Needs => ({
    date,
    commodities: new Set([product.first, product.second, ...held.commodities]),
    firstYear: hasEarlierYears ? 0 : Math.min(firstRecentYear(date), held.firstYear),
    held: held.symbols,
    onlySeries,
  }),
);

const needsOf = (view: View, { rows }: Book): Needs =>
  needsFor(
    view.date,
    view.series.product,
    showsEarlierYears(view),
    heldIn(rows),
    view.screen === 'chain' ? view.series.id : undefined,
  );

const partsFor = memoizeLatest(neededParts<Part>);
const marketFor = memoizeLatest(marketMaker());

function useNeededParts(): readonly Part[] {
  const book = useBook();
  const needs = useView((view) => needsOf(view, book));
  return partsFor(
    useParts(({ parts }) => parts),
    needs,
  );
}

/**
 * The prices of every source, combined in their order of priority. A link's prices are not
 * included.
 */
export const useSavedPrices = (): Market => marketFor(useNeededParts());

const unlicensedFor = marketMaker();

/** The same without the sources whose prices may not be passed on. */
export const useUnlicensedPrices = (): Market =>
  unlicensedFor(useNeededParts().filter(({ source }) => !source.isLicensed));

export const openNeededPrices = (): Promise<void> =>
  openParts(neededParts(allParts(), needsOf(currentView(), bookDocument.value)));

/** Long enough for the first screen to be drawn, and its chart to load. */
const READ_AHEAD_DELAY_MS = 1500;

/** Reads what the other products and screens need, a commodity at a time, so that they open at once. */
async function readAhead(date: IsoDate): Promise<void> {
  for (const commodity of ALL_COMMODITIES) {
    const needs = {
      date,
      commodities: new Set([commodity]),
      firstYear: 0,
      held: new Set<string>(),
    };
    await openParts(neededParts(allParts(), needs));
  }
}

/** Reads the prices that the page needs, and tells whether they have arrived. */
export function useArePricesRead(): boolean {
  const date = useView((view) => view.date);
  useEffect(() => {
    const timer = setTimeout(() => void readAhead(date), READ_AHEAD_DELAY_MS);
    return () => clearTimeout(timer);
  }, [date]);
  return useOpened(useNeededParts());
}
