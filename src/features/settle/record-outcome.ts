import { rowsForOutcome } from '../../engine/book/expiry-trades.ts';
import { contractsOf } from '../../engine/contracts/instrument.ts';
import type { OptionOutcome } from '../../engine/settlement/exercise.ts';
import { addRows, asRows } from '../../state/book/book-edits.ts';
import { writeInstrument } from '../../state/derived/notation.ts';
import type { Settling } from './use-settling.ts';

/**
 * Returns a function that records an instruction in the book. There is none before the expiry, on
 * prices that are only supposed, or where the outcome is the automatic one.
 */
export function recorderOf({ position, lots }: OptionOutcome, { subject, day }: Settling) {
  const { instrument } = position;
  const fixing = day.fixingFor(instrument);
  const isReal = contractsOf(instrument).every((leg) => {
    const close = day.closeOf(leg, day.date);
    return close?.kind === 'settled' && close.source !== 'linked';
  });
  const today = day.snapshot.date;
  if (subject !== 'book' || day.date > today || !isReal || fixing.status !== 'settled')
    return undefined;
  const rows = rowsForOutcome(position, fixing, day.date, lots);
  const message = `Recorded how ${writeInstrument(instrument)} ended.`;
  return rows.length > 0 ? () => addRows(asRows(rows, today), message) : undefined;
}
