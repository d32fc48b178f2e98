import { mentionsGrain } from '../cells/other-markets.ts';
import { parseSide, type Side } from '../cells/side.ts';
import { tidy } from '../cells/text.ts';
import { type Section, textOfRow } from '../grid/sections.ts';
import { namesHedge, saysShort } from './row-notes.ts';

/** What a table's rows are. A `summary` repeats the positions, and `other` rows are never held. */
export type TableKind = 'positions' | 'trades' | 'summary' | 'other';

const KINDS: readonly (readonly [RegExp, TableKind])[] = [
  [
    /\b(closed|expired|settled) (positions?|trades?)\b|\borders\b|purchases? (&|and) sales?/i,
    'other',
  ],
  [/\bsummary\b/i, 'summary'],
  [/\bpositions?\b|\bopen trades\b|\bholdings\b/i, 'positions'],
  [
    /\b(trades|transactions|fills|executions|confirmations|trade (history|log|blotter))\b/i,
    'trades',
  ],
];

const ACCOUNT = /^(?:account|acct)(?: (?:name|number|no\.?|id))?(?: ?[:#] ?(.+)| (\S*\d\S*))$/i;
const LONGEST_HEADING = 80;

const kindIn = (text: string): TableKind | undefined =>
  KINDS.find(([pattern]) => pattern.test(text))?.[1];

const HELD_THINGS = /^(open|positions?|futures|options|contracts|calls|puts|hedges?|and)$/i;

/** `Longs`, `Corn futures sold` or `Short open positions`, but not `Short Creek elevator`. */
function sideIn(text: string): Side | undefined {
  const words = text.replace(/:$/, '').split(' ');
  const rest = words.filter((word) => !HELD_THINGS.test(word) && !mentionsGrain(word)).join(' ');
  const side = parseSide(rest.replace(/^(long|short)s$/i, '$1'));
  return side.ok && rest.length > 1 ? side.value : undefined;
}

function accountIn(text: string): string | undefined {
  const [, named, numbered] = ACCOUNT.exec(text) ?? [];
  return named ?? numbered;
}

/**
 * Whether a heading may mean that the rows under it are short. “Short 900 corn” is a position, and
 * not a heading.
 */
const hintsAtShort = (text: string): boolean =>
  saysShort(text) && !isSubheading(text) && !/(short|sell|sold) \d|[a-z]\d/i.test(text);

/** Whether a line of text tells the kind, the side or the account of the rows under it. */
export const isPositionHeading = (text: string): boolean =>
  text.length <= LONGEST_HEADING &&
  ((kindIn(text) ?? sideIn(text) ?? accountIn(text)) !== undefined || hintsAtShort(text));

/** Whether a heading only divides one table by side or by account. */
export const isSubheading = (text: string): boolean =>
  (sideIn(text) ?? accountIn(text)) !== undefined;

/** What the text above a table says of all its rows. */
export interface Headed {
  readonly kind?: TableKind;
  readonly side?: Side;
  /** The side is that of a hedge, as in “Short hedges”, whose options may be long. */
  readonly isHedgeSide?: boolean;
  readonly account?: string;
  /** The name by which the preview offers the table to the user. */
  readonly name?: string;
  /** A heading that speaks of shorts, and may or may not be of these rows. */
  readonly unclearSide?: string;
}

export function headedBy({ headings, titles, sheet }: Section): Headed {
  const texts = headings.map((row) => tidy(textOfRow(row)));
  const nearest = <Value>(from: readonly string[], find: (text: string) => Value | undefined) =>
    from.map(find).findLast((value) => value !== undefined);
  const above = titles.map((row) => tidy(textOfRow(row)));
  const own = [sheet ?? '', ...texts];
  // A side named further up may still apply, as it does above several accounts, but we cannot be
  // sure.
  const lastSide = above.findLast(sideIn);
  return {
    kind: nearest(own, kindIn),
    side: nearest(own, sideIn),
    isHedgeSide: namesHedge(own.findLast(sideIn) ?? ''),
    account: nearest(above, accountIn),
    name: texts.findLast(kindIn),
    unclearSide:
      own.findLast(hintsAtShort) ?? (lastSide && sideIn(lastSide) === -1 ? lastSide : undefined),
  };
}
