import { plainName } from './columns.ts';
import type { Section } from './sections.ts';
import { filledCells, type Row } from './table.ts';

/** Returns a function that gives the index of the first column with one of its plain names, or −1. */
export function columnFinder({ header }: Section): (...names: string[]) => number {
  const plain = header.map(plainName);
  return (...names) => names.map((name) => plain.indexOf(name)).find((at) => at >= 0) ?? -1;
}

/** The section with other titles for some columns, by their indexes. */
export const retitled = (section: Section, titles: Readonly<Record<number, string>>): Section => ({
  ...section,
  header: section.header.map((title, at) => titles[at] ?? title),
});

export const withRows = (section: Section, change: (row: Row) => Row): Section => ({
  ...section,
  rows: section.rows.map((row) => (row.skip ? row : change(row))),
});

/** The row with the text of one cell changed, if it has that cell. */
export function withCell(row: Row, column: number, change: (cell: string) => string): Row {
  const cell = row.cells[column];
  return cell === undefined ? row : { ...row, cells: row.cells.with(column, change(cell)) };
}

/** Adds columns that are the same in every row. A line of text among the rows stays as it is. */
export function withConstants(section: Section, cells: Readonly<Record<string, string>>): Section {
  const { header } = section;
  const added = Object.values(cells);
  const isWhole = (row: Row) =>
    row.cells.length >= header.length && filledCells(row.cells).length > 1;
  return {
    ...withRows(section, (row) =>
      isWhole(row) ? { ...row, cells: row.cells.toSpliced(header.length, 0, ...added) } : row,
    ),
    header: [...header, ...Object.keys(cells)],
  };
}
