import { memoize, memoizeWeakly } from '../../engine/collections.ts';
import { isMissing } from '../cells/text.ts';
import type { Columns, Reassigned } from './columns.ts';
import type { Section } from './sections.ts';
import { filledCells } from './table.ts';

const MOST_SAMPLED = 200;
const WIDEST_SEARCHED = 200;

/** Up to `most` of a column's distinct values. Rows that are only a line of text are left out. */
export function distinctCells({ rows }: Section, column: number, most = Infinity): string[] {
  const texts = new Set<string>();
  let last = '';
  for (const { cells, skip } of rows) {
    const cell = cells[column];
    if (!cell || cell === last || skip || texts.has(cell)) continue;
    if ((cells[0] && cells[1]) || filledCells(cells).length > 1) texts.add((last = cell));
    if (texts.size >= most) break;
  }
  return [...texts].filter((text) => !isMissing(text));
}

/** Remembered, because sampling a column with few distinct values reads every row. */
const samplesIn = memoizeWeakly((section: Section) =>
  memoize((column: number) => distinctCells(section, column, MOST_SAMPLED)),
);

/** The first 200 of a column's distinct values, or none if there is no such column. */
export const sampleOf = (section: Section, column = -1): readonly string[] =>
  column < 0 ? [] : samplesIn(section)(column);

/** A column that has not been matched to a field, and that the user has not left out. */
export interface Spare {
  readonly index: number;
  readonly title: string;
  readonly values: readonly string[];
}

/** The columns that one table of a section takes up, from `from` up to but not including `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export function spareColumns<Field extends string>(
  section: Section,
  columns: Columns<Field>,
  reassigned: Reassigned<Field> = {},
  { from, to }: Span = { from: 0, to: section.header.length },
): Spare[] {
  const used = new Set<number | undefined>(Object.values(columns));
  return section.header
    .map((title, index) => ({ title, index }))
    .slice(from, Math.min(to, from + WIDEST_SEARCHED))
    .filter(({ index }) => !used.has(index) && !(index in reassigned))
    .map((column) => ({ ...column, values: sampleOf(section, column.index) }))
    .filter(({ values }) => values.length > 0);
}

/**
 * Whether at least half of a column's values pass the test. The others may be totals or typing
 * errors.
 */
export const holds = (
  { values }: Pick<Spare, 'values'>,
  test: (cell: string) => boolean,
): boolean => values.length > 0 && 2 * values.filter(test).length >= values.length;

/** A column's distinct values in capitals and in order, as in `L,S`. */
export const lettersOf = ({ values }: Pick<Spare, 'values'>): string =>
  [...new Set(values.map((value) => value.toUpperCase()))].sort().join();
