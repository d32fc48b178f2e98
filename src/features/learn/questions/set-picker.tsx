import { Shuffle } from 'lucide-react';
import { LAST_QUESTION_SET, parseQuestionSet } from '../../../state/link/learn-params.ts';
import { editView, useView } from '../../../state/view/view-store.ts';
import { Button } from '../../../ui/button.tsx';
import { Field } from '../../../ui/fields/field.tsx';

export const useQuestionSet = (): number => useView(({ questionSet }) => questionSet);

/** A random set other than this one. Counting up would give every teacher the same sets. */
const anotherSet = (set: number): number =>
  ((set + Math.floor(Math.random() * (LAST_QUESTION_SET - 1))) % LAST_QUESTION_SET) + 1;

export function SetPicker() {
  const set = useQuestionSet();
  return (
    <>
      <Field
        patient
        label="Question set"
        caption="Question set"
        width={5}
        value={String(set)}
        parse={parseQuestionSet}
        onCommit={(questionSet) => editView({ questionSet })}
      />
      <Button onClick={() => editView({ questionSet: anotherSet(set) })}>
        <Shuffle /> New questions
      </Button>
    </>
  );
}
