import { useMemo, useState, type ReactNode } from 'react';
import { isRatio } from '../../engine/contracts/products.ts';
import { outcomeOf, type Outcome } from '../../engine/settlement/exercise.ts';
import { Columns, Stack } from '../../ui/layout.tsx';
import { AftermathCard, type LimitsView } from './aftermath-card.tsx';
import { DeadlineCard } from './deadline-card.tsx';
import { DisruptionCard } from './disruption-card.tsx';
import { OutcomesCard } from './outcomes-card.tsx';
import { ScenariosCard } from './scenarios-card.tsx';
import { SubjectCard } from './subject-card.tsx';
import { positionKey, useEvening } from './use-evening.ts';

/** `picker` chooses the series, and `Limits` shows rows against their limits. */
export function Settlement({ picker, Limits }: { picker: ReactNode; Limits: LimitsView }) {
  const evening = useEvening();
  // An instruction is for an option in the money or for one that is not, and lapses when that changes.
  const [instructions, setInstructions] = useState<ReadonlyMap<string, number | undefined>>(
    new Map(),
  );
  const keyFor = ({ position, moneyness }: Outcome) =>
    `${positionKey(position)} ${position.quantity} ${String(moneyness === 'in')}`;

  const outcomes = useMemo(
    () =>
      evening.positions.flatMap((position) => {
        const fixing = evening.fixingOf(position.instrument.series);
        if (fixing.status !== 'settled') return [];
        const automatic = outcomeOf(position, fixing);
        const instructed = instructions.size > 0 ? instructions.get(keyFor(automatic)) : undefined;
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
          <OutcomesCard
            evening={evening}
            outcomes={outcomes}
            onInstruct={(outcome, lots) =>
              setInstructions(new Map(instructions).set(keyFor(outcome), lots))
            }
          />
          {evening.series
            .filter(({ product }) => isRatio(product))
            .map((series) => (
              <DisruptionCard key={series.id} series={series} evening={evening} />
            ))}
          {exercisable && <DeadlineCard series={exercisable} />}
        </Stack>
        <Stack>
          <ScenariosCard evening={evening} />
          {exercisable && <AftermathCard outcomes={outcomes} rest={evening.rest} Limits={Limits} />}
        </Stack>
      </Columns>
    </>
  );
}
