// A workbook as plain data, which `xlsx.ts` writes to a file.

import type { Decimal } from '../../engine/decimal.ts';

export const NUMBER_FORMATS = {
  plain: 'General',
  dollars: '"$"#,##0.00;[Red]-"$"#,##0.00',
  lots: '#,##0',
  price: '#,##0.00##',
} as const;
export type NumberFormat = keyof typeof NUMBER_FORMATS;

/** An `input` is there to be changed. A `model` value is a constant that only the app can work out. */
export type CellStyle =
  'plain' | 'title' | 'heading' | 'subheading' | 'note' | 'warning' | 'total' | 'input' | 'model';

export interface Cell {
  /** A string is always text, whatever it looks like. Beside a formula, this is its stored result. */
  readonly value?: string | number | Decimal;
  /** Without the leading `=`. It must never include text from the user. */
  readonly formula?: string;
  readonly style?: CellStyle;
  readonly format?: NumberFormat;
  /** The name by which formulas on any sheet can refer to the cell. */
  readonly name?: string;
  /** The spreadsheet then refuses any entry that is not of this kind. */
  readonly accepts?: 'price' | 'lots';
}

export type SheetRow = readonly (Cell | undefined)[];

/** A column's width in characters, unless it is given another. */
export const USUAL_WIDTH = 14;

export interface Sheet {
  readonly name: string;
  readonly rows: readonly SheetRow[];
  /** In characters. */
  readonly widths: readonly number[];
  /** How many rows, together with the first column, stay in view while the rest scrolls. */
  readonly frozenRows?: number;
}

/** `A` for 0, and `AA` for 26. */
const columnLetters = (index: number): string =>
  (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) +
  String.fromCharCode(65 + (index % 26));

/** `B3` for column 1 and row 2, both counted from 0. */
export const address = (column: number, row: number): string =>
  `${columnLetters(column)}${row + 1}`;

/** `$B$3` */
export const absolute = (reference: string): string =>
  reference.replace(/([A-Z]+)(\d+)/g, '$$$1$$$2');

/** `'Futures booked'!$B$3` */
export const onSheet = (sheet: string, reference: string): string =>
  `${sheet.includes(' ') ? `'${sheet}'` : sheet}!${absolute(reference)}`;

export const text = (value: string | undefined, style?: CellStyle): Cell => ({ value, style });

/** With a format, the heading is aligned with the figures under it. */
export const heading = (value: string | undefined, format?: NumberFormat): Cell => ({
  value,
  format,
  style: 'heading',
});
