import { type Right, RIGHTS } from '../../engine/contracts/option.ts';
import { quoted } from '../cells/text.ts';
import { type Columns, findColumns, type Reassigned } from '../grid/columns.ts';
import type { Section } from '../grid/sections.ts';
import type { Block } from './blocks.ts';
import { FIGURE_COLUMNS, MARKET_COLUMNS, type MarketField } from './market-columns.ts';

const RIGHT_WORDS = /(?<![a-z])(call|put)s?(?![a-z])/gi;

/** The right that a text names, if it names only one. “Put/Call” gives undefined. */
function rightIn(text: string): Right | undefined {
  const named = RIGHTS.filter((right) =>
    text.match(RIGHT_WORDS)?.join().toLowerCase().includes(right),
  );
  return named.length === 1 ? named[0] : undefined;
}

interface Side {
  /** Whether a column belongs to this side of the chain. */
  readonly has: (column: number) => boolean;
  readonly right?: Right;
}

/** Tells the calls' columns from the puts' by their titles, or else by their side of the strike. */
function sidesOf({ header, headings }: Section, strike: number): Side[] {
  const rights = header.map(rightIn);
  if (RIGHTS.every((right) => rights.includes(right)))
    return RIGHTS.map((right) => ({ right, has: (column) => rights[column] === right }));
  const above = headings.at(-1)?.cells ?? [];
  return [(column: number) => column < strike, (column: number) => column > strike].map((has) => ({
    has,
    right: rightIn(above.filter((_, column) => has(column)).join()),
  }));
}

const isPriced = ({ settle, bid, ask }: Columns<MarketField>): boolean =>
  settle !== undefined || (bid !== undefined && ask !== undefined);

/**
 * For a chain with a call and a put in each row, returns a block for each. For any other table it
 * returns none.
 */
export function chainBlocks(
  section: Section,
  named: Columns<MarketField>,
  choices: Reassigned<MarketField> = {},
): Block[] {
  if (named.strike === undefined) return [];
  const titles = section.header.map((title) =>
    rightIn(title) ? title.replace(RIGHT_WORDS, '').trim() || 'Price' : title,
  );
  const isOwn = (field: string) => field === 'right' || field in FIGURE_COLUMNS;
  const shared = Object.fromEntries(Object.entries(named).filter(([field]) => !isOwn(field)));

  const blocks = sidesOf(section, named.strike).map(({ has, right }): Block => {
    const own = findColumns(
      titles.map((title, column) => (has(column) ? title : '')),
      MARKET_COLUMNS,
      Object.fromEntries(Object.entries(choices).filter(([column]) => has(Number(column)))),
    );
    return { section, columns: { ...shared, ...own }, right };
  });
  if (!blocks.every(({ columns }) => isPriced(columns))) return [];
  const hasRights = blocks.every(({ columns, right }) => (right ?? columns.right) !== undefined);
  // A column of rights means that each row is one option, even if there are prices on both sides of
  // the strike.
  if (!hasRights && named.right !== undefined) return [];
  if (!hasRights) {
    const message = `The table has prices on both sides of ${quoted(section.header[named.strike] ?? '')}, and does not say which are the calls. Write Calls and Puts above them.`;
    return [{ section, columns: named, ambiguity: { message } }];
  }
  // If the user chose the price column of one side, only that side is read.
  const chosen = blocks.filter(({ columns }) => choices[columns.settle ?? -1] === 'settle');
  return chosen.length > 0 ? chosen : blocks;
}
