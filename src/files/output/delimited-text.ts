import Papa from 'papaparse';
import { priceText } from '../../engine/contracts/premium.ts';
import { Decimal } from '../../engine/decimal.ts';
import type { OutputCell, OutputTable } from './output-table.ts';

/** Without this mark, Excel misreads UTF-8 as the system's code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** A spreadsheet may split on any of these, and would then run the `=1+1` of `a;=1+1`. */
const OTHER_DELIMITERS = /[,;\t]/;

function cellText(cell: OutputCell): string {
  if (cell === undefined) return '';
  // The apostrophe keeps a spreadsheet from running text as a formula.
  if (typeof cell === 'string') return /^[\s']*[=+\-@]/.test(cell) ? `'${cell}` : cell;
  return priceText(typeof cell === 'number' ? new Decimal(cell + 0) : cell);
}

const write = ({ header, rows }: OutputTable, delimiter: string): string =>
  `${Papa.unparse(
    [header, ...rows].map((row) => row.map(cellText)),
    { delimiter, quotes: (text: string) => OTHER_DELIMITERS.test(text) },
  )}\r\n`;

/** CSV without the byte order mark, for a program to read. */
export const toPlainCsv = (table: OutputTable): string => write(table, ',');

export const toCsv = (table: OutputTable): string => BYTE_ORDER_MARK + toPlainCsv(table);

/** Tab-separated text, which a spreadsheet splits into cells when it is pasted. */
export const toTabbed = (table: OutputTable): string => write(table, '\t');
