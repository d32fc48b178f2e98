import { isOption } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { quoted } from '../cells/text.ts';
import type { RowReader } from '../rows/row-reader.ts';
import type { PositionField } from './position-columns.ts';

/** Whether a column's title says that it holds free text, which is never read as data. */
export const isRemarkTitle = (title: string): boolean =>
  /\b(notes?|memos?|comments?|remarks?|purpose|reason|strategy|tags?|plan|to ?do)\b/i.test(title);

/** “Sell by Friday” is a plan for a long, and “short-dated” is a kind of option. */
const SHORT =
  /\b(shorts?(?![- ](dated|term))|sold|(?<!\b(to|will|may) )sell(?! (by|at|on|if|when|before|after|above|below|into|stop|half|next)\b))\b/i;

export const saysShort = (note: string): boolean =>
  SHORT.test(note) && !/\b(longs?|buy|bought)\b/i.test(note);

/** A short hedge may well be made of long options, so the words tell the side of futures alone. */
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
 * Makes the function that stops a row whose notes contradict it. A note never changes a row. One
 * that speaks of a short or an option raises a doubt only if the table has no other way to show it.
 */
export function noteChecker(
  row: RowReader<PositionField>,
  { notes, isSigned }: { readonly notes: readonly number[]; readonly isSigned: boolean },
): (position: Position) => void {
  const showsShorts = isSigned || row.has('side') || row.has('short');
  const showsOptions = row.has('right') && row.has('strike');

  function doubtIn(note: string, { instrument, quantity }: Position): string | undefined {
    const isPurpose = isOption(instrument) && namesHedge(note);
    if (!showsShorts && quantity > 0 && saysShort(note) && !isPurpose)
      return 'a short, but the quantity is a long';
    if (!showsOptions && !isOption(instrument) && saysOption(note))
      return 'an option, but the row is of futures';
    return saysClosed(note) ? 'a position that is no longer held' : undefined;
  }

  return (position) => {
    for (const column of notes) {
      const note = row.textAt(column);
      const doubt = note && doubtIn(note, position);
      if (doubt)
        row.failAt(
          column,
          `${quoted(note)} speaks of ${doubt}. Mend the row, or leave the column out under Columns.`,
        );
    }
  };
}
