import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { isRatio } from '../../engine/contracts/products.ts';
import { restResult } from '../../engine/settlement/expiry-result.ts';
import { outcomesOf } from '../../engine/settlement/settling.ts';
import { isOnRatio } from '../../engine/valuation/equivalents.ts';
import { useView } from '../../state/view/view-store.ts';
import { Columns, Stack } from '../../ui/layout.tsx';
import { Notice } from '../../ui/notice.tsx';
import { AfterwardsCard, type LimitsView } from './afterwards-card.tsx';
import { DeadlineCard } from './deadline-card.tsx';
import { DisruptionCard } from './disruption-card.tsx';
import { OutcomesCard } from './outcomes-card.tsx';
import { ScenariosCard } from './scenarios-card.tsx';
import styles from './settlement.module.css';
import { SubjectCard } from './subject-card.tsx';
import { type Settling, useSettling } from './use-settling.ts';
import { useInstructions } from './use-instructions.ts';

interface SettlementProps {
  /** Chooses the series. */
  readonly picker: ReactNode;
  /** Shows a limit check. */
  readonly Limits: LimitsView;
}

export function Settlement(props: SettlementProps) {
  const latest = useSettling();
  // A large book takes long to settle. Deferring its results keeps the controls responsive.
  const deferred = useDeferredValue<Settling | null>(latest, null);
  const settling = latest.subject === 'book' ? deferred : latest;
  return settling && <Cards {...props} latest={latest} settling={settling} />;
}

interface CardsProps extends SettlementProps {
  /** What the controls show. */
  readonly latest: Settling;
  /** What the results show, which may be a moment behind. */
  readonly settling: Settling;
}

function Cards({ picker, Limits, latest, settling }: CardsProps) {
  const { instructedLots, instruct } = useInstructions(settling.subject);
  const [chosen, choose] = useState<string>();
  const varied = settling.day.series.find(({ id }) => id === chosen) ?? settling.day.series[0];

  const outcomes = useMemo(
    () => outcomesOf(settling.positions, settling.day, instructedLots),
    [settling, instructedLots],
  );
  const rest = useMemo(() => restResult(settling.portfolio, settling.day), [settling]);
  const exercisable = settling.day.series.find(({ product }) => !isRatio(product));
  const leavesFutures = settling.positions.some(({ instrument }) => !isOnRatio(instrument));
  const wantsBook = useView(({ subject }) => subject === 'book');

  return (
    <>
      {wantsBook && latest.subject !== 'book' && (
        <Notice>Your book holds no options, so it has nothing to settle.</Notice>
      )}
      {settling.subject !== 'book' && picker}
      <Columns className={styles.page}>
        <Stack>
          <SubjectCard settling={latest} />
          <OutcomesCard
            settling={settling}
            outcomes={outcomes}
            rest={rest}
            varied={varied}
            instructedLots={instructedLots}
            onInstruct={instruct}
          />
          {settling.day.series
            .filter(({ product }) => isRatio(product))
            .map((series) => (
              <DisruptionCard key={series.id} series={series} settling={settling} />
            ))}
        </Stack>
        <Stack className={styles.beside}>
          {varied && (
            <ScenariosCard settling={settling} series={varied} onVary={choose} rest={rest} />
          )}
          {leavesFutures && (
            <AfterwardsCard outcomes={outcomes} settling={settling} Limits={Limits} />
          )}
        </Stack>
        {exercisable && <DeadlineCard series={exercisable} />}
      </Columns>
    </>
  );
}
