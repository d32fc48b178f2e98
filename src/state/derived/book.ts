// The book as it is held on the trade date. Every screen starts from this one result.

import { bookPositions, type BookPosition, isOpen } from '../../engine/book/book-positions.ts';
import type { ExpiryInputs } from '../../engine/book/final-prices.ts';
import { bookOn, type HeldBook } from '../../engine/book/held-book.ts';
import { memoizeLatest } from '../../engine/collections.ts';
import type { Series } from '../../engine/contracts/series.ts';
import { type BookCheck, checkBook } from '../../engine/limits/check-book.ts';
import { type LimitLine, linesOf } from '../../engine/limits/lines.ts';
import { useBook } from '../book/book-store.ts';
import { useCountedRows } from '../book/counted-rows.ts';
import { useSetting } from '../settings/settings-store.ts';
import { useSnapshot } from './snapshot.ts';
import { useAsOf, useLimitRules } from './terms.ts';

const inputsFor = memoizeLatest(
  (
    market: ExpiryInputs['market'],
    confirmed: ExpiryInputs['confirmed'],
    dailyLimits: ExpiryInputs['dailyLimits'],
  ): ExpiryInputs => ({ market, confirmed, dailyLimits }),
);
const heldFor = memoizeLatest(bookOn);
const checkFor = memoizeLatest(checkBook);

export const linesFor = memoizeLatest(({ openLots }: HeldBook) => linesOf(openLots));
export const positionsFor = memoizeLatest(({ ledgers }: HeldBook) => bookPositions(ledgers));
const openFor = memoizeLatest((held: HeldBook) => positionsFor(held).filter(isOpen));
const seriesFor = memoizeLatest((lines: readonly LimitLine[]) => [
  ...new Set(lines.flatMap(({ instrument }) => ('series' in instrument ? instrument.series : []))),
]);

export const useExpiryInputs = (): ExpiryInputs =>
  inputsFor(useSnapshot().market, useBook().settlements, useSetting('dailyLimits'));

export const useHeldBook = (): HeldBook =>
  heldFor(useCountedRows(), useAsOf().date, useExpiryInputs());

export const useLines = (): readonly LimitLine[] => linesFor(useHeldBook());

/** Each instrument that has open lots. */
export const useOpenPositions = (): readonly BookPosition[] => openFor(useHeldBook());

/** Each series in which something is open. */
export const useHeldSeries = (): readonly Series[] => seriesFor(useLines());

/** The book against its limits on the trade date. */
export const useBookCheck = (): BookCheck => checkFor(useLines(), useSnapshot(), useLimitRules());

/** Whether the user has yet to say if some futures already include an exercise. */
export const useIsExerciseInQuestion = (): boolean =>
  useHeldBook().undecided.some(({ suspects }) => suspects.length > 0);
