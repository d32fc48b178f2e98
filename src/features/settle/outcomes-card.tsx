import { useState } from 'react';
import { formatDate } from '../../engine/calendar/date-names.ts';
import { seriesTitle, LEGS, type Series } from '../../engine/contracts/series.ts';
import { underlyingName } from '../../engine/contracts/underlying.ts';
import { countOf, formatNumber } from '../../engine/notation/numbers.ts';
import type { OptionOutcome } from '../../engine/settlement/exercise.ts';
import type { RestResult } from '../../engine/settlement/expiry-result.ts';
import { positionKey } from '../../engine/settlement/settling.ts';
import { fixingSteps } from '../../engine/settlement/workings.ts';
import { outcomesTable } from '../../files/settlement/outcomes-table.ts';
import { useBook } from '../../state/book/book-store.ts';
import { useCountedRows } from '../../state/book/counted-rows.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Working } from '../../ui/explain.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Badge, Hint } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { OutcomeItem } from './outcome-item.tsx';
import { recorderOf } from './record-outcome.ts';
import { RestTable } from './rest-table.tsx';
import styles from './settlement.module.css';
import { settlingExport } from './suppose.ts';
import { Totals } from './totals.tsx';
import type { InstructedLots } from './use-instructions.ts';
import type { Settling } from './use-settling.ts';
import { restName } from './wording.ts';
import { WorkbookItem } from './workbook-item.tsx';

const FIRST_SHOWN = 20;

function SeriesFixing({ series, settling }: { series: Series; settling: Settling }) {
  const fixing = settling.day.fixingOf(series);
  const notation = useNotation();
  if (fixing.status === 'exchange-decides')
    return (
      <Notice>
        {series.id} is still disrupted on {formatDate(fixing.date)}, so the exchange sets its price.
        Enter that price under Market disruption.
      </Notice>
    );
  if (fixing.status !== 'settled') {
    const missing = LEGS.map((leg) => series[leg]).filter(
      (contract) => !settling.day.closeOf(contract, fixing.date),
    );
    return (
      <Notice>
        {series.id} needs a price for {missing.map(({ id }) => id).join(' and ')} on{' '}
        {formatDate(fixing.date)}.
      </Notice>
    );
  }

  const steps = fixingSteps(series, fixing, notation);
  return (
    <p>
      {seriesTitle(series)} settles at{' '}
      <Working name={underlyingName(series.product)} steps={steps}>
        <b>{steps.map(({ sum }) => sum).join(' → ')}</b>
      </Working>
      {fixing.date !== series.expiry && `, on ${formatDate(fixing.date)}`}.
    </p>
  );
}

/** A sentence for each part of the book that is not in the figures. */
function useNotCounted(subject: Settling['subject']): string[] {
  const { rows, unread } = useBook();
  const excluded = rows.length - useCountedRows().length;
  if (subject !== 'book') return [];
  return [
    excluded > 0 &&
      `The figures leave out ${countOf(excluded, 'row')} in accounts that you chose not to count.`,
    unread.length > 0 &&
      `The figures leave out ${countOf(unread.length, 'row')} of the book that could not be read.`,
  ].filter((sentence) => sentence !== false);
}

interface OutcomesProps {
  readonly settling: Settling;
  readonly outcomes: readonly OptionOutcome[];
  readonly rest: RestResult;
  /** The series whose legs the grid varies, which the workbook's grid follows. */
  readonly varied?: Series;
  readonly instructedLots: InstructedLots;
  readonly onInstruct: (outcome: OptionOutcome, lots?: number) => void;
}

export function OutcomesCard(props: OutcomesProps) {
  const { settling, outcomes, rest, varied, instructedLots, onInstruct } = props;
  const { subject, premiumFrom } = settling;
  const [shown, setShown] = useState(FIRST_SHOWN);
  const notCounted = useNotCounted(subject);
  const unpricedFutures = [
    ...new Set(
      settling.positions.flatMap(({ instrument }) =>
        instrument.kind === 'standard-option' &&
        settling.day.fixingFor(instrument).status !== 'settled'
          ? instrument.contract.id
          : [],
      ),
    ),
  ];

  const actions = (
    <>
      {settling.usesSample && <Badge>Sample prices</Badge>}
      <ExportMenu
        what="the settlement"
        target={settlingExport('settlement', settling)}
        table={() => outcomesTable(outcomes, rest, settling)}
      >
        <WorkbookItem
          settling={settling}
          varied={varied}
          instructedLots={instructedLots}
          notCounted={notCounted}
        />
      </ExportMenu>
      <Button onClick={() => print()}>Print</Button>
    </>
  );
  return (
    <Card className={styles.long} title="That evening" actions={actions}>
      {settling.day.series.map((series) => (
        <SeriesFixing key={series.id} series={series} settling={settling} />
      ))}
      {unpricedFutures.length > 0 && (
        <Notice>
          The standard options need a price for {unpricedFutures.join(' and ')} on{' '}
          {formatDate(settling.day.date)}.
        </Notice>
      )}
      <Totals settling={settling} outcomes={outcomes} rest={rest} />
      {notCounted.length > 0 && <Hint>{notCounted.join(' ')}</Hint>}
      <RestTable title={restName(subject)} rest={rest} />
      <ul aria-label="Outcomes">
        {outcomes.slice(0, shown).map((outcome, index) => {
          const fixing = settling.day.fixingFor(outcome.position.instrument);
          return (
            fixing.status === 'settled' && (
              <OutcomeItem
                key={`${index} ${positionKey(outcome.position)}`}
                outcome={outcome}
                fixing={fixing}
                onInstruct={(lots) => onInstruct(outcome, lots)}
                onRecord={recorderOf(outcome, settling)}
              />
            )
          );
        })}
      </ul>
      {outcomes.length > shown && (
        <Hint>
          These are the first {formatNumber(shown)} of {formatNumber(outcomes.length)}. The totals
          and the exports include them all.{' '}
          <Button look="link" className="screen-only" onClick={() => setShown(5 * shown)}>
            Show more
          </Button>
        </Hint>
      )}
      {[...premiumFrom.values()].includes('model') && (
        <Hint>
          Where you entered no premium and the strike has no quote, the premium comes from the
          model.
        </Hint>
      )}
    </Card>
  );
}
