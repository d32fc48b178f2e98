import { useMemo, type ReactNode } from 'react';
import { isRatio } from '../../engine/contracts/products.ts';
import { outcomeOf } from '../../engine/settlement/exercise.ts';
import { Columns, Stack } from '../../ui/layout.tsx';
import { AftermathCard, type LimitsView } from './aftermath-card.tsx';
import { DeadlineCard } from './deadline-card.tsx';
import { DisruptionCard } from './disruption-card.tsx';
import { OutcomesCard } from './outcomes-card.tsx';
import { ScenariosCard } from './scenarios-card.tsx';
import { SubjectCard } from './subject-card.tsx';
import { useEvening } from './use-evening.ts';
import { instructionKey, useInstructions } from './use-instructions.ts';

/** `picker` chooses the series, and `Limits` shows rows against their limits. */
export function Settlement({ picker, Limits }: { picker: ReactNode; Limits: LimitsView }) {
  const evening = useEvening();
  const { instructions, instruct } = useInstructions(evening.subject);

  const outcomes = useMemo(
    () =>
      evening.positions.flatMap((position) => {
        const fixing = evening.fixingOf(position.instrument.series);
        if (fixing.status !== 'settled') return [];
        const automatic = outcomeOf(position, fixing);
        const instructed =
          instructions.size > 0
            ? instructions.get(instructionKey(automatic, evening.subject))
            : undefined;
        return [instructed === undefined ? automatic : outcomeOf(position, fixing, instructed)];
      }),
    [evening, instructions],
  );
  const exercisable = evening.series.find(({ product }) => !isRatio(product));

  return (
    <>
      {evening.subject !== 'book' && picker}
      <Columns>
        <Stack>
          <SubjectCard evening={evening} />
          <OutcomesCard evening={evening} outcomes={outcomes} onInstruct={instruct} />
          {evening.series
            .filter(({ product }) => isRatio(product))
            .map((series) => (
              <DisruptionCard key={series.id} series={series} evening={evening} />
            ))}
          {exercisable && <DeadlineCard series={exercisable} />}
        </Stack>
        <Stack>
          <ScenariosCard evening={evening} />
          {exercisable && <AftermathCard outcomes={outcomes} evening={evening} Limits={Limits} />}
        </Stack>
      </Columns>
    </>
  );
}
