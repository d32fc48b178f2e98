import { isOption } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { quoted } from '../cells/text.ts';
import type { RowReader } from '../rows/row-reader.ts';
import type { PositionField } from './position-columns.ts';

/** Whether a column's title says that it holds free text, which is never read as data. */
export const isRemarkTitle = (title: string): boolean =>
  /\b(notes?|memos?|comments?|remarks?|purpose|reason|strategy|tags?|plan|to ?do)\b/i.test(title);

/**
 * Words that describe a short position. They exclude “sell by Friday”, a plan for a long, and
 * “short-dated”, a kind of option.
 */
const SHORT =
  /\b(shorts?(?![- ](dated|term))|sold|(?<!\b(to|will|may) )sell(?! (by|at|on|if|when|before|after|above|below|into|stop|half|next)\b))\b/i;

export const saysShort = (note: string): boolean =>
  SHORT.test(note) && !/\b(longs?|buy|bought)\b/i.test(note);

/** A short hedge can be made of long options, so such a note gives the side of futures only. */
export const namesHedge = (note: string): boolean => /\bhedge/i.test(note);

/** `460 call` or `put 440`, but neither `margin call` nor `covered by 460 calls`. */
const saysOption = (note: string): boolean =>
  /\d ?(call|put)s?\b|\b(call|put)s? -?\d/i.test(note) &&
  !/\b(against|vs|with|by|for|from)\b/i.test(note);

/** `Closed` or `lifted 12/3`, but not `closed half`. */
const saysClosed = (note: string): boolean =>
  /^(closed( out)?|lifted|offset|exited|liquidated|unwound|expired|cancell?ed)( on)?[\d /.-]*$/i.test(
    note,
  );

/** Whether free text, such as a column of notes, could change what its row means. */
export const bearsOnPosition = (note: string): boolean =>
  saysShort(note) || saysOption(note) || saysClosed(note);

/**
 * Returns a function that refuses a row whose notes contradict it. A note never changes a row. A
 * note that mentions a short or an option is a contradiction only if the table has no other way to
 * show that.
 */
export function noteChecker(
  row: RowReader<PositionField>,
  { notes, isSigned }: { readonly notes: readonly number[]; readonly isSigned: boolean },
): (position: Position) => void {
  const showsShorts = isSigned || row.has('side') || row.has('short');
  const showsOptions = row.has('right') && row.has('strike');

  function contradictionIn(note: string, { instrument, quantity }: Position): string | undefined {
    const isPurpose = isOption(instrument) && namesHedge(note);
    if (!showsShorts && quantity > 0 && saysShort(note) && !isPurpose)
      return 'a short, but the quantity is positive';
    if (!showsOptions && !isOption(instrument) && saysOption(note))
      return 'an option, but the row is a futures position';
    return saysClosed(note) ? 'a position that is no longer held' : undefined;
  }

  return (position) => {
    for (const column of notes) {
      const note = row.textAt(column);
      const contradiction = note && contradictionIn(note, position);
      if (contradiction)
        row.failAt(
          column,
          `${quoted(note)} suggests ${contradiction}. Correct the row, or leave the column out under Columns.`,
        );
    }
  };
}
