import { FIRST_PRICE_DATE } from '../../engine/calendar/trade-date.ts';
import { isDate } from '../cells/date.ts';
import { isMonth } from '../cells/month.ts';
import { isFigure } from '../cells/text.ts';
import { parseAnySymbol } from './any-symbol.ts';

const MOST_CELLS_TRIED = 30;

/** Any date will do to learn whether a symbol such as `ZCH7` is one. */
export const SOME_DATE = { date: FIRST_PRICE_DATE };

export function isGrain(cell: string): boolean {
  const named = /\d/.test(cell) && /[a-z]/i.test(cell) && parseAnySymbol(cell, SOME_DATE);
  return named && named.ok && named.value.kind !== 'other';
}

const isKey = (cell: string): boolean =>
  /\d/.test(cell) &&
  (/^\W{0,2}[a-z]{2,4}\d\d?\b/i.test(cell.trim()) ||
    isGrain(cell) ||
    isDate(cell) ||
    isMonth(cell));

/** Whether a row has a date or a contract in it, and so is more than a total or a remark. */
export const holdsData = (cells: readonly string[]): boolean =>
  cells.slice(0, MOST_CELLS_TRIED).some(isKey);

/** Whether a row looks like a position or a price: a grain contract, and a figure beside it. */
export const holdsGrainFigure = (cells: readonly string[]): boolean =>
  cells.some((cell) => isFigure(cell) && !isDate(cell)) &&
  cells.slice(0, MOST_CELLS_TRIED).some(isGrain);
