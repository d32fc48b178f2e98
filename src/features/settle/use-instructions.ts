import { useState } from 'react';
import type { OptionOutcome } from '../../engine/settlement/exercise.ts';
import { positionKey } from '../../engine/settlement/settling.ts';
import { editView, useView } from '../../state/view/view-store.ts';
import type { Subject, View } from '../../state/link/view.ts';

/** An instruction is for an option in the money or for one that is not, and lapses when that changes. */
export function instructionKey({ position, moneyness }: OptionOutcome, subject: Subject): string {
  const { instrument, quantity } = position;
  const key = [
    instrument.right,
    instrument.strike,
    quantity,
    moneyness === 'in' ? 'in' : 'out',
  ].join(':');
  return subject === 'book' ? positionKey(position) + key : key;
}

/** A draft's instructions go in the link. The book's stay out of it, as the book does. */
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
  return { instructions, instruct };
}
