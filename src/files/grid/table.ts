import type { Skip } from './report.ts';

export interface InputFile {
  /** Such as `CN2013.csv`. The name may give the contract. The file's type is found from its bytes. */
  readonly name: string;
  /** The whole file, of at most 50 MB. */
  readonly bytes: Uint8Array;
}

export interface Row {
  /** The line in the file, counted from 1. */
  readonly line: number;
  readonly cells: readonly string[];
  /** Why the line could not be split into cells. */
  readonly broken?: string;
  /** A quoted cell in this row encloses other rows, so the row is always an error. */
  readonly swallowsRows?: boolean;
  /** Why the row is skipped, if a vendor's layout has already decided that. */
  readonly skip?: Skip;
}

/** A text file or one sheet of a workbook, without its blank rows. */
export interface Table {
  readonly sheet?: string;
  readonly rows: readonly Row[];
  /** A workbook has none. */
  readonly delimiter?: string;
  /** The text is not Unicode, and was taken as Windows-1252. */
  readonly isCodePage?: boolean;
  readonly isHidden?: boolean;
  /** How many of the rows a filter or the user has hidden. */
  readonly hiddenRows?: number;
}

/** Counts the known column titles in a row, to judge whether it is the header. */
export type HeaderScore = (cells: readonly string[]) => number;

export const MOST_BYTES = 50 * 1024 * 1024;
export const MOST_ROWS = 1_000_000;
export const TOO_LARGE = 'The file is over the limit of 50 MB.';
export const TOO_LONG = 'The file is over the limit of 1,000,000 rows.';

/** The header must be within this many rows of the top. */
export const HEADER_WITHIN = 100;

export const isBlank = (cells: readonly string[]): boolean => cells.every((cell) => !cell.trim());

export const filledCells = (cells: readonly string[]): string[] =>
  cells.filter((cell) => cell.trim());

export const DITTO = '〃';

/** Each ditto sign stands for the cell above it. */
export function withDittosFilled(rows: readonly Row[]): Row[] {
  let above: readonly string[] = [];
  return rows.map((row) => {
    above = row.cells.map((cell, column) => (cell === DITTO ? (above[column] ?? '') : cell));
    return { ...row, cells: above };
  });
}
