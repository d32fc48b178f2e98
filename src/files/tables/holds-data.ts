import { parseDate } from '../cells/date.ts';
import { parseMonth } from '../cells/month.ts';
import { parseSymbol } from '../cells/symbol.ts';
import { tidy } from '../cells/text.ts';

const MOST_CELLS_TRIED = 30;

function isKey(cell: string): boolean {
  if (!/\d/.test(cell)) return false;
  const named = parseSymbol(cell);
  return (
    (named.ok && named.value.kind !== 'other') ||
    /^\W{0,2}[a-z]{2,4}\d\d?\b/i.test(cell.trim()) ||
    (/\D/.test(cell.trim()) && !/^[\d.,]+$/.test(cell.trim()) && parseDate(cell).ok) ||
    parseMonth(tidy(cell))?.ok === true
  );
}

/** Whether a row has a date or a contract in it, and so is more than a total or a remark. */
export const holdsData = (cells: readonly string[]): boolean =>
  cells.slice(0, MOST_CELLS_TRIED).some(isKey);
