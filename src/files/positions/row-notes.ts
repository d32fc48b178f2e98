import { isOption } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { quoted } from '../cells/text.ts';
import type { RowReader } from '../rows/row-reader.ts';
import type { PositionField } from './position-columns.ts';

export const saysShort = (note: string): boolean =>
  /\b(shorts?(?![- ](dated|term))|sell|sold)\b/i.test(note) &&
  !/\b(longs?|buy|bought)\b/i.test(note);

/** Whether a quantity is that of a short, as in `-5`, `(5)` or `5 Short`. */
export const isWrittenShort = (lots: string): boolean => /[-−(s]/i.test(lots);

/** `460 call` or `put 440`, but not `margin call`. */
const saysOption = (note: string): boolean => /\d ?(call|put)s?\b|\b(call|put)s? -?\d/i.test(note);

/** Whether free text, such as a column of notes, could change what its row means. */
export const bearsOnPosition = (note: string): boolean => saysShort(note) || saysOption(note);

/**
 * Makes the function that stops a row whose notes contradict it. Where a table has a way to show a
 * short, its quantities are taken at their word, and “short hedge” only names a purpose.
 */
export function noteChecker(
  row: RowReader<PositionField>,
  notes: readonly number[],
): (position: Position) => void {
  const showsShorts =
    notes.length === 0 ||
    row.has('side') ||
    row.has('short') ||
    row.survey(() => row.text('quantity')).some(isWrittenShort);

  return ({ instrument, quantity }) => {
    for (const column of notes) {
      const note = row.textAt(column);
      const doubt =
        (!showsShorts &&
          quantity > 0 &&
          saysShort(note) &&
          'a short, but the quantity is a long') ||
        (!isOption(instrument) && saysOption(note) && 'an option, but the row is of futures');
      if (doubt)
        row.failAt(
          column,
          `${quoted(note)} speaks of ${doubt}. Mend the row, or leave the column out under Columns.`,
        );
    }
  };
}
