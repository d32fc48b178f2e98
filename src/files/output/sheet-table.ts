import {
  address,
  type Cell,
  heading,
  type NumberFormat,
  onSheet,
  type Sheet,
  type SheetRow,
  text,
  USUAL_WIDTH,
} from './sheet.ts';

export interface SheetColumn {
  readonly title: string;
  /** The line under the title, which gives the unit or the arithmetic. */
  readonly note?: string;
  readonly width?: number;
  /** A column without a format holds text. */
  readonly format?: NumberFormat;
}

/** Some of a table's rows. They are counted from 0, without the headings. */
export interface RowSpan {
  readonly from: number;
  readonly count: number;
}

export type SheetRecord<Key extends string> = Partial<Record<Key, Cell>>;

/** The sheet's title, two lines of explanation, a blank line, the columns' titles and their notes. */
const ROWS_ABOVE = 6;

/**
 * The layout of a sheet that is one table. It gives a cell's address before any cell exists, so
 * that the formulas of two sheets can refer to each other.
 */
export class SheetTable<Key extends string> {
  readonly #name: string;
  readonly #columns: Readonly<Record<Key, SheetColumn>>;
  readonly #keys: readonly Key[];

  constructor(name: string, columns: Readonly<Record<Key, SheetColumn>>) {
    this.#name = name;
    this.#columns = columns;
    this.#keys = Object.keys(columns) as Key[];
  }

  /** The addresses of one row's cells, for formulas on this sheet. */
  row(index: number): Record<Key, string> {
    const cells = this.#keys.map((key, column) => [key, address(column, ROWS_ABOVE + index)]);
    return Object.fromEntries(cells) as Record<Key, string>;
  }

  #address(key: Key, index: number): string {
    return address(this.#keys.indexOf(key), ROWS_ABOVE + index);
  }

  /** One cell, for a formula on any sheet. */
  cell(key: Key, index: number): string {
    return onSheet(this.#name, this.#address(key, index));
  }

  /** Part of one column, for a formula on any sheet. */
  range(key: Key, { from, count }: RowSpan): string {
    const ends = [from, from + count - 1].map((index) => this.#address(key, index));
    return onSheet(this.#name, ends.join(':'));
  }

  sheet(
    title: string,
    explanation: readonly [string, string?],
    records: readonly SheetRecord<Key>[],
  ): Sheet {
    const columns = this.#keys.map((key) => this.#columns[key]);
    const rowOf = (record: SheetRecord<Key>): SheetRow =>
      this.#keys.map((key) => record[key] && { format: this.#columns[key].format, ...record[key] });
    return {
      name: this.#name,
      widths: columns.map(({ width = USUAL_WIDTH }) => width),
      frozenRows: ROWS_ABOVE,
      rows: [
        [text(title, 'title')],
        [text(explanation[0], 'note')],
        [text(explanation[1], 'note')],
        [],
        columns.map((column) => heading(column.title, column.format)),
        columns.map(({ note: value, format }) => ({ value, format, style: 'subheading' })),
        ...records.map(rowOf),
      ],
    };
  }
}

/** Where each of several groups of rows lies, when they follow one another in a table. */
export function withSpans<Group>(
  groups: readonly Group[],
  sizeOf: (group: Group) => number,
): (Group & { readonly span: RowSpan })[] {
  let next = 0;
  return groups.map((group) => {
    const span = { from: next, count: sizeOf(group) };
    next += span.count;
    return { ...group, span };
  });
}
