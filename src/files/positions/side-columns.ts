import { parseSide } from '../cells/side.ts';
import { holds, lettersOf, sampleOf, type Spare } from '../grid/column-values.ts';
import { plainName } from '../grid/columns.ts';
import type { Section } from '../grid/sections.ts';
import { namesHedge } from './row-notes.ts';

/** The columns of a table that say long or short. */
export interface SideColumns {
  /** Some quantity has a sign, so the table needs no other way to show a short. */
  readonly isSigned: boolean;
  /** The columns that give each row its side. */
  readonly sides: readonly number[];
  /**
   * In a table with signed quantities, these columns are only checked. A row that contradicts one
   * is an error.
   */
  readonly sideChecks: readonly number[];
}

/** Such as `-5`, `+5`, `(5)` or `5 Short`. A dash alone is a blank. */
const hasSign = (lots = ''): boolean => /[-−–+(s]/i.test(lots) && /\d/.test(lots);

/** `Short` or `Sell to open`, but not `short hedge`, which names a purpose. */
const isSideWord = (cell: string): boolean =>
  cell.trim().length > 1 && parseSide(cell).ok && !namesHedge(cell);

const holdsSides = (column: Pick<Spare, 'values'>): boolean =>
  column.values.some(isSideWord) || ['B,S', 'L,S'].includes(lettersOf(column));

/** Titles that can mean nothing but the side, unlike “Action” or “Direction”. */
const SIDE_TITLE = /^(side|buysell|longshort|marketposition|bs|ls|sign)$/;

export function sideColumnsOf(
  section: Section,
  { quantity, side }: { readonly quantity?: number; readonly side?: number },
  spares: readonly Spare[],
  isChosen: boolean,
): SideColumns {
  const isSigned =
    quantity !== undefined &&
    section.rows.some(({ cells, skip }) => !skip && hasSign(cells[quantity]));
  const named = side === undefined ? [] : [side];
  if (!isSigned) {
    const found = spares.filter(holdsSides).map(({ index }) => index);
    return { isSigned, sides: [...named, ...found], sideChecks: [] };
  }
  const sides = named.filter(
    (index) => isChosen || SIDE_TITLE.test(plainName(section.header[index] ?? '')),
  );
  const others = named
    .filter((index) => !sides.includes(index))
    .map((index) => ({ index, values: sampleOf(section, index) }));
  const sideChecks = [...others, ...spares]
    .filter((column) => holdsSides(column) && holds(column, (cell) => parseSide(cell).ok))
    .map(({ index }) => index);
  return { isSigned, sides, sideChecks };
}
