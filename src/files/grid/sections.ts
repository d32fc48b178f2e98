import { minBy, range } from '../../engine/collections.ts';
import { isFigure } from '../cells/text.ts';
import { filledCells, HEADER_WITHIN, type HeaderScore, type Row, type Table } from './table.ts';

/** A header and the rows under it. A statement or a pasted page may hold several. */
export interface Section extends Pick<Table, 'sheet' | 'delimiter'> {
  readonly header: readonly string[];
  readonly rows: readonly Row[];
  /** The title, heading and header rows at its start. */
  readonly opening: readonly Row[];
  /** The titles or headings directly above it. */
  readonly headings: readonly Row[];
  /** Its headings together with the titles further up, with the nearest last. */
  readonly titles: readonly Row[];
  /** The file has no header, so the columns are only numbered. */
  readonly isUnnamed?: boolean;
  /** Why none of its rows can be read, if a vendor's layout has already ruled that out. */
  readonly refusal?: string;
}

/** How to recognise the headers, data rows and headings in one kind of file. */
export interface Outline {
  readonly score: HeaderScore;
  /** Whether a row is surely one of data, so that the row above it may be the header. */
  readonly isData: (cells: readonly string[]) => boolean;
  /** Whether a line of text among the rows says something about the rows under it. */
  readonly isHeading: (text: string, header: readonly string[]) => boolean;
}

const WIDEST_UNNAMED = 50;
const MOST_TITLES_KEPT = 30;

const hasDigit = (cell: string): boolean => /\d/.test(cell);

export const textOfRow = ({ cells }: Row): string => filledCells(cells).join(' ').trim();

/**
 * Makes a section of a table with no known header. Its columns may still be identified by their
 * contents, or by the user.
 */
function unnamedSection({ rows, delimiter, sheet }: Table): Section {
  const widthOf = ({ cells }: Row) => filledCells(cells).length;
  const widest = minBy(rows.slice(0, HEADER_WITHIN), (row) => -widthOf(row));
  const cells = widest?.cells.slice(0, WIDEST_UNNAMED) ?? [];
  const isUnnamed = cells.some(hasDigit);
  const start = isUnnamed
    ? Math.max(
        0,
        rows.findIndex((row) => widthOf(row) > 1),
      )
    : rows.findIndex((row) => row === widest);
  const titles = rows.slice(0, start);
  const opening = rows.slice(0, isUnnamed ? start : start + 1);
  return {
    sheet,
    delimiter,
    header: isUnnamed ? range(1, cells.length).map((number) => `Column ${number}`) : cells,
    rows: rows.slice(opening.length),
    opening,
    headings: titles,
    titles,
    isUnnamed,
  };
}

/** A title that a web page broke over lines, as in “Estimated⏎Volume”, is joined up again. */
function unwrapped(section: Section): Section {
  const { header, rows } = section;
  const count = rows.findIndex(({ cells }) => cells.some(hasDigit));
  const continued = rows.slice(0, Math.max(0, count));
  const isWrapped = continued.every(({ cells }) => cells.length <= 2) && header.length > 2;
  if (!isWrapped || count > header.length) return section;
  const joined = continued.reduce<readonly string[]>(
    (titles, { cells: [rest = '', ...more] }) => [
      ...titles.slice(0, -1),
      `${titles.at(-1) ?? ''} ${rest}`,
      ...more,
    ],
    header,
  );
  const width = rows[count]?.cells.length ?? 0;
  const opening = [...section.opening, ...continued];
  return header.length < width && joined.length === width
    ? { ...section, header: joined, rows: rows.slice(count), opening }
    : section;
}

function firstHeader(rows: readonly Row[], { score, isData }: Outline): number {
  const scores = rows.slice(0, HEADER_WITHIN).map(({ cells }) => score(cells));
  const best = Math.max(...scores);
  // A title such as “Account, Date” can look like a header, so a row further down wins if it
  // matches many more column names.
  return scores.findIndex(
    (count, index) => count > 1 && (count > best / 2 || isData(rows[index + 1]?.cells ?? [])),
  );
}

/**
 * Whether a row is one line of text. If the file was split at spaces, such a line has several
 * cells.
 */
function isText({ cells }: Row, delimiter?: string): boolean {
  if (delimiter === ' ')
    return !cells.some(isFigure) || /date|as of|account/i.test(cells.join(' '));
  return !(cells[0] && cells[1]) && filledCells(cells).length === 1;
}

/** Splits a table at each header and heading. Every row ends up in exactly one section. */
export function sectionsOf(table: Table, outline: Outline): Section[] {
  const { score, isHeading } = outline;
  const { rows, delimiter, sheet } = table;
  const first = firstHeader(rows, outline);
  if (first < 0) return [unnamedSection(table)];

  const open = (header: Row, opening: Row[], headings: readonly Row[], titles: readonly Row[]) => ({
    sheet,
    delimiter,
    header: header.cells,
    rows: [] as Row[],
    opening,
    headings,
    titles,
  });
  const above = rows.slice(0, first);
  let header = rows[first] ?? { line: 0, cells: [] };
  let section = open(header, [...above, header], above, above);
  const sections = [section];
  let pending: Row[] = [];
  const startSection = (own: readonly Row[], inherited: readonly Row[] = []) => {
    const titles = [...section.titles.slice(-MOST_TITLES_KEPT), ...pending];
    section = open(header, [...pending, ...own], pending.length > 0 ? pending : inherited, titles);
    sections.push(section);
    pending = [];
  };

  for (const row of rows.slice(first + 1)) {
    if (!row.skip && !row.cells.some(hasDigit) && isHeader(row.cells, score)) {
      // A header that is repeated at the top of a new page keeps the heading of the rows before it.
      const isRepeated = row.cells.join() === header.cells.join();
      header = row;
      startSection([row], isRepeated ? section.headings : []);
    } else if (!row.skip && isText(row, delimiter) && isHeading(textOfRow(row), header.cells)) {
      pending.push(row);
    } else {
      if (pending.length > 0) startSection([]);
      section.rows.push(row);
    }
  }
  section.rows.push(...pending);
  return sections.map(unwrapped);
}

function isHeader(cells: readonly string[], score: HeaderScore): boolean {
  const named = score(cells);
  return named > 2 || (named === 2 && filledCells(cells).length <= 4);
}
