import { minBy, range } from '../../engine/collections.ts';
import { HEADER_WITHIN, type HeaderScore, type Row, type Table } from './table.ts';

/** A header and the rows under it. A pasted page may hold several. */
export interface Section {
  readonly header: readonly string[];
  readonly rows: readonly Row[];
  /** The text above the first header. */
  readonly titles: readonly string[];
  readonly delimiter?: string;
}

const hasDigit = (cell: string): boolean => /\d/.test(cell);
const WIDEST_UNNAMED = 50;

/** Where no row names its columns as we know them, the user can still say what each one is. */
function unnamedSection({ rows, delimiter }: Table): Section {
  const widest = minBy(rows.slice(0, HEADER_WITHIN), ({ cells }) => -cells.length);
  const start = widest ? rows.indexOf(widest) : 0;
  const cells = widest?.cells.slice(0, WIDEST_UNNAMED) ?? [];
  return cells.some(hasDigit)
    ? {
        header: range(1, cells.length).map((number) => `Column ${number}`),
        rows,
        titles: [],
        delimiter,
      }
    : { header: cells, rows: rows.slice(start + 1), titles: [], delimiter };
}

/** A title that a web page broke over lines, as in “Estimated⏎Volume”, is joined up again. */
function unwrapped(
  header: readonly string[],
  rows: readonly Row[],
): Pick<Section, 'header' | 'rows'> {
  const count = rows.findIndex(({ cells }) => cells.some(hasDigit));
  const continued = rows.slice(0, Math.max(0, count));
  const isWrapped = continued.every(({ cells }) => cells.length <= 2) && header.length > 2;
  if (!isWrapped || count > header.length) return { header, rows };
  const joined = continued.reduce<readonly string[]>(
    (titles, { cells: [rest = '', ...more] }) => [
      ...titles.slice(0, -1),
      `${titles.at(-1) ?? ''} ${rest}`,
      ...more,
    ],
    header,
  );
  const width = rows[count]?.cells.length ?? 0;
  return header.length < width && joined.length === width
    ? { header: joined, rows: rows.slice(count) }
    : { header, rows };
}

export function sectionsOf(table: Table, score: HeaderScore): Section[] {
  const { rows, delimiter } = table;
  const scores = rows.slice(0, HEADER_WITHIN).map(({ cells }) => score(cells));
  // A title such as “Account, Date” may name two columns, so a much better row further down wins.
  const first = scores.findIndex((count) => count > 1 && count > Math.max(...scores) / 2);
  if (first < 0) return [unnamedSection(table)];

  const titles = rows.slice(0, first).map(({ cells }) => cells.join(' ').trim());
  const starts = [first];
  rows.forEach(({ cells }, index) => {
    if (index > first && !cells.some(hasDigit) && score(cells) >= Math.min(3, scores[first] ?? 0))
      starts.push(index);
  });
  return starts.map((start, at) => ({
    ...unwrapped(rows[start]?.cells ?? [], rows.slice(start + 1, starts[at + 1])),
    titles,
    delimiter,
  }));
}
