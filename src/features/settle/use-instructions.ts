import { useCallback, useState } from 'react';
import type { OptionOutcome } from '../../engine/settlement/exercise.ts';
import { positionKey } from '../../engine/settlement/settling.ts';
import { editView, useView } from '../../state/view/view-store.ts';
import type { Subject, View } from '../../state/link/view.ts';

type Instructed = Pick<OptionOutcome, 'position' | 'moneyness'>;

/** The lots that the user has told to be exercised or assigned, in place of the automatic number. */
export type InstructedLots = (option: Instructed) => number | undefined;

/** The key says whether the option is in the money, so an instruction stops applying when that changes. */
function instructionKey({ position, moneyness }: Instructed, subject: Subject): string {
  const { instrument, quantity } = position;
  const key = [
    instrument.right,
    instrument.strike,
    quantity,
    moneyness === 'in' ? 'in' : 'out',
  ].join(':');
  return subject === 'book' ? positionKey(position) + key : key;
}

/** A draft's instructions go in the link. The book's do not, because no link carries the book. */
export function useInstructions(subject: Subject) {
  const linked = useView((view) => view.instructions);
  const [ofBook, setOfBook] = useState<View['instructions']>(new Map());
  const instructions = subject === 'book' ? ofBook : linked;

  function instruct(outcome: OptionOutcome, lots?: number) {
    const next = new Map(instructions);
    if (lots === undefined) next.delete(instructionKey(outcome, subject));
    else next.set(instructionKey(outcome, subject), lots);
    if (subject === 'book') setOfBook(next);
    else editView({ instructions: next });
  }
  const instructedLots: InstructedLots = useCallback(
    (option) => instructions.get(instructionKey(option, subject)),
    [instructions, subject],
  );
  return { instructedLots, instruct };
}
