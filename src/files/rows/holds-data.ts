import { FIRST_PRICE_DATE } from '../../engine/calendar/trade-date.ts';
import { parseDate } from '../cells/date.ts';
import { parseMonth } from '../cells/month.ts';
import { tidy } from '../cells/text.ts';
import { parseVendorSymbol } from '../cells/vendor-symbol.ts';

const MOST_CELLS_TRIED = 30;

/** Any date will do to learn whether a symbol such as `ZCH7` is one. */
export const SOME_DATE = { date: FIRST_PRICE_DATE };

/** A price or a quantity, in any of the ways that they are written. */
export const isFigure = (cell: string): boolean =>
  /^[-+($]{0,3}[\d.,']*\d[\d.,' ]*([-'][0-7]|\d\/\d)?[)¢sAB]?$/.test(tidy(cell));

/** A date that could not as well be a quantity or a price. */
export function isDate(cell: string): boolean {
  const text = tidy(cell);
  return (/^20\d{6}$/.test(text) || !/^\d*[.,]?\d*$/.test(text)) && parseDate(text).ok;
}

export const isMonth = (cell: string): boolean =>
  !isDate(cell) && !/^\d{5}$/.test(cell) && parseMonth(tidy(cell))?.ok === true;

export function isGrain(cell: string): boolean {
  const named = /\d/.test(cell) && /[a-z]/i.test(cell) && parseVendorSymbol(cell, SOME_DATE);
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
