import { useState } from 'react';
import { formatDate } from '../../engine/calendar/date-names.ts';
import { groupBy } from '../../engine/collections.ts';
import { fullSeriesName, LEGS, type Series } from '../../engine/contracts/series.ts';
import { underlyingName } from '../../engine/contracts/underlying.ts';
import { Decimal } from '../../engine/decimal.ts';
import { formatDollars, formatNumber } from '../../engine/notation/numbers.ts';
import { totalOf, type Outcome } from '../../engine/settlement/exercise.ts';
import { fixingSteps } from '../../engine/settlement/workings.ts';
import { instrumentCells } from '../../files/market/market-table.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import { writeInstrument } from '../../state/derived/notation.ts';
import { useAsOf, useFee, useNotation } from '../../state/derived/terms.ts';
import { useView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Working } from '../../ui/explain.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Badge, Hint, Stat, Stats, toneOfSign } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { OutcomeItem } from './outcome-item.tsx';
import { closeWords, eveningExport } from './suppose.ts';
import { positionKey, type Evening } from './use-evening.ts';

const FIRST_SHOWN = 20;

function outcomesTable(outcomes: readonly Outcome[], evening: Evening): OutputTable {
  const header =
    `account series right strike quantity price price_source settles_on first_price first_source second_price second_source underlying
    moneyness outcome lots first_booked first_booked_at second_booked second_booked_at value premium net`.split(
      /\s+/,
    );
  const rows = outcomes.map(
    ({ position, moneyness, fate, lots, bookings: [a, b], value, premium, net }) => {
      const { series } = position.instrument;
      const fixing = evening.fixingOf(series);
      const closes = LEGS.map((leg) => evening.closeOf(series[leg], fixing.date)).flatMap(
        (close) => [close?.price, closeWords(close)],
      );
      const held = [
        position.account,
        ...instrumentCells(position.instrument),
        position.quantity,
        position.price,
        position.price && (evening.modelPriced.has(position) ? 'model' : 'entered'),
      ];
      const underlying = fixing.status === 'settled' ? fixing.underlying : undefined;
      return [
        ...held,
        fixing.date,
        ...closes,
        underlying,
        moneyness,
        fate,
        lots,
        a?.quantity,
        a?.price,
        b?.quantity,
        b?.price,
        value,
        premium,
        net,
      ];
    },
  );
  return { header, rows };
}

function SeriesFixing({ series, evening }: { series: Series; evening: Evening }) {
  const fixing = evening.fixingOf(series);
  const notation = useNotation();
  if (fixing.status === 'exchange-decides')
    return (
      <Notice>
        {series.id} is still disrupted on {formatDate(fixing.date)}, so the exchange sets its price.
        Enter that under Market disruption.
      </Notice>
    );
  if (fixing.status !== 'settled') {
    const missing = LEGS.map((leg) => series[leg]).filter(
      (contract) => !evening.closeOf(contract, fixing.date),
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
      {fullSeriesName(series)} settles at{' '}
      <Working name={underlyingName(series.product)} steps={steps}>
        <b>{steps.map(({ sum }) => sum).join(' → ')}</b>
      </Working>
      {fixing.date !== series.expiry && `, on ${formatDate(fixing.date)}`}.
    </p>
  );
}

interface OutcomesProps {
  readonly evening: Evening;
  readonly outcomes: readonly Outcome[];
  readonly onInstruct: (outcome: Outcome, lots?: number) => void;
}

export function OutcomesCard({ evening, outcomes, onInstruct }: OutcomesProps) {
  const { date } = useAsOf();
  const draft = useView((view) => view.draft);
  const [shown, setShown] = useState(FIRST_SHOWN);
  const fees = useFee().times(draft.reduce((lots, { quantity }) => lots + Math.abs(quantity), 0));
  const dollars = (amount: Decimal) => formatDollars(amount, { signed: true, cents: true });
  const total = (figure: 'value' | 'premium' | 'net') => {
    const parts = () =>
      [...groupBy(outcomes, ({ position }) => writeInstrument(position.instrument))].map(
        ([what, own]) => ({ what, sum: dollars(totalOf(own, figure)) }),
      );
    return (
      <Working name="The sum of" steps={parts}>
        {dollars(totalOf(outcomes, figure))}
      </Working>
    );
  };
  const ofDraft = evening.subject === 'draft';

  const actions = (
    <>
      {evening.usesSample && <Badge>Sample prices</Badge>}
      <ExportMenu
        what="the settlement"
        target={eveningExport('settlement', evening, date)}
        table={() => outcomesTable(outcomes, evening)}
      />
      <Button onClick={() => print()}>Print</Button>
    </>
  );
  return (
    <Card title="That evening" actions={actions}>
      {evening.series.map((series) => (
        <SeriesFixing key={series.id} series={series} evening={evening} />
      ))}
      {outcomes.length > 1 && (
        <Stats>
          <Stat label="Value in all">{total('value')}</Stat>
          <Stat label="Premium in all">{total('premium')}</Stat>
          <Stat
            label={outcomes.length < evening.positions.length ? 'Net so far' : 'Net in all'}
            tone={toneOfSign(totalOf(outcomes, 'net').toNumber())}
          >
            {total('net')}
          </Stat>
        </Stats>
      )}
      <ul aria-label="Outcomes">
        {outcomes.slice(0, shown).map((outcome, index) => {
          const fixing = evening.fixingOf(outcome.position.instrument.series);
          return (
            fixing.status === 'settled' && (
              <OutcomeItem
                key={`${index} ${positionKey(outcome.position)}`}
                outcome={outcome}
                fixing={fixing}
                onInstruct={(lots) => onInstruct(outcome, lots)}
              />
            )
          );
        })}
      </ul>
      {outcomes.length > shown && (
        <Button onClick={() => setShown(5 * shown)}>
          Show more of the {formatNumber(outcomes.length)}
        </Button>
      )}
      {ofDraft && evening.modelPriced.size > 0 && (
        <Hint>A premium that you did not enter is the model’s.</Hint>
      )}
      {ofDraft && !fees.isZero() && (
        <Hint>
          After fees of {formatDollars(fees)}, the net is{' '}
          <b>{dollars(totalOf(outcomes, 'net').minus(fees))}</b>.
        </Hint>
      )}
      {ofDraft && draft.some(({ option }) => !option) && (
        <Hint>
          The draft’s futures spread stays open. It is not in these dollars, but counts in what is
          held afterwards.
        </Hint>
      )}
    </Card>
  );
}
