import { isDate } from '../cells/date.ts';
import { isFigure } from '../cells/text.ts';
import { plainName } from '../grid/columns.ts';
import type { Section } from '../grid/sections.ts';
import { filledCells, HEADER_WITHIN, type Row, type Table } from '../grid/table.ts';
import { parseAnySymbol } from '../rows/any-symbol.ts';
import { SOME_DATE } from '../rows/holds-data.ts';
import { MARKET_COLUMNS, namesContract } from './market-columns.ts';

const MOST_HEADER_ROWS = 4;

const isNameOf = (field: keyof typeof MARKET_COLUMNS) => (cell: string) =>
  MARKET_COLUMNS[field].includes(plainName(cell));

function isTickerRow({ cells }: Row): boolean {
  const isLabelled = plainName(cells[0] ?? '') === 'ticker';
  const tickers = filledCells(cells.slice(1));
  const isTicker = (cell: string) =>
    namesContract(cell) || (/\d/.test(cell) && parseAnySymbol(cell, SOME_DATE).ok);
  if (!tickers.some(namesContract)) return false;
  return isLabelled || (tickers.every(isTicker) && cells.filter(isTicker).length > 1);
}

/**
 * Reads a header of several rows, as yfinance and Bloomberg write it, with contracts in one row and
 * fields in another. The two are joined into titles such as `ZCH27 Close`.
 */
export function stackedSections({ rows, sheet, delimiter }: Table): Section[] | undefined {
  const start = rows
    .slice(0, HEADER_WITHIN)
    .findIndex(
      ({ cells }) => cells.some(isDate) && cells.some((cell) => isFigure(cell) && !isDate(cell)),
    );
  const opening = rows.slice(0, Math.max(0, start));
  const stack = opening.slice(-MOST_HEADER_ROWS);
  const tickers = stack.findLast(isTickerRow);
  const figures = stack.findLast(({ cells }) => cells.slice(1).some(isNameOf('settle')));
  if (!tickers || !figures || tickers === figures) return undefined;
  if (figures.cells.some(isNameOf('instrument')) || figures.cells.some(isNameOf('strike')))
    return undefined;

  // A contract is written only above its first column, and applies until the next contract or
  // column of dates.
  let ticker = '';
  const header = figures.cells.map((figure, column) => {
    const holdsDates = isNameOf('date')(figure) || isDate(rows[start]?.cells[column] ?? '');
    const own = tickers.cells[column] ?? '';
    if (own || holdsDates) ticker = column === 0 && !namesContract(own) ? '' : own;
    return holdsDates ? 'Date' : figure && `${ticker} ${figure}`.trim();
  });
  const titles = opening.filter((row) => !stack.includes(row));
  return [{ sheet, delimiter, header, rows: rows.slice(start), opening, headings: titles, titles }];
}
