import { memoizeLatest } from '../../engine/collections.ts';
import { type NetPosition, netPositions } from '../../engine/valuation/net-positions.ts';
import { type BookCheck, checkBook } from '../../engine/limits/check-book.ts';
import { type Line, linesOf } from '../../engine/limits/lines.ts';
import { useCountedRows } from '../book/counted-rows.ts';
import { useSnapshot } from './snapshot.ts';
import { useLimitRules } from './terms.ts';

export const linesFor = memoizeLatest(linesOf);
export const netsFor = memoizeLatest(netPositions);
const checkFor = memoizeLatest(checkBook);

export const useLines = (): readonly Line[] => linesFor(useCountedRows());

export const useNetPositions = (): readonly NetPosition[] => netsFor(useCountedRows());

/** The book against its limits on the trade date. */
export const useBookCheck = (): BookCheck => checkFor(useLines(), useSnapshot(), useLimitRules());
