import { useState } from 'react';
import { formatDate, formatDayAndMonth } from '../../engine/calendar/date-names.ts';
import { contractInWords } from '../../engine/contracts/contract.ts';
import { ruleOf } from '../../engine/contracts/products.ts';
import { type LegName, LEGS, type Series } from '../../engine/contracts/series.ts';
import { formatNumber } from '../../engine/notation/numbers.ts';
import { closeWords } from '../../engine/settlement/closes.ts';
import {
  decidingDay,
  type DisruptionDay,
  disruptionTimeline,
  type TradingStatus,
  type Role,
  uncheckedNotes,
} from '../../engine/settlement/disruption.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import { tableExport } from '../../state/derived/exports.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { openDialog } from '../../state/dialogs.ts';
import { parseUnderlying } from '../../state/link/leg-inputs.ts';
import { currentView, editView, useView } from '../../state/view/view-store.ts';
import { dayKey } from '../../state/link/view.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { optionsOf, Select } from '../../ui/fields/choices.tsx';
import { Field } from '../../ui/fields/field.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Table } from '../../ui/tables/table.tsx';
import { Hint, Toned } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { CloseField } from './close-row.tsx';
import styles from './disruption-card.module.css';
import type { Settling } from './use-settling.ts';

const STATUS_NAMES: Record<TradingStatus, string> = {
  clear: 'Normal',
  halt: 'Halted',
  limit: 'At limit',
  unpublished: 'No price',
};

const ROLES: Record<Role, string> = {
  usual: 'Settles as usual',
  carried: 'Uses earlier prices',
  waits: 'Disrupted, so settlement waits',
  final: 'These prices count',
  'needs-prices': 'Enter both prices',
  'exchange-decides': 'The exchange sets the price',
  after: 'Not needed',
};

const roleWords = ({ role, pricesOf }: DisruptionDay): string =>
  pricesOf ? `Uses the prices of ${formatDayAndMonth(pricesOf)}` : ROLES[role];
const offsetWords = (offset: number): string =>
  offset === 0 ? 'Expiry' : `Day ${formatNumber(offset, 0, { signed: true })}`;

function LegCell({
  series,
  leg,
  day,
  settling,
}: {
  series: Series;
  leg: LegName;
  day: DisruptionDay;
  settling: Settling;
}) {
  const contract = series[leg];
  const { mark, reachesLimit, move, limit, limitUnconfirmed } = day[leg];
  const write = useWriters(series.product);
  const setMark = (chosen: TradingStatus) =>
    editView({ marks: new Map(currentView().marks).set(dayKey(contract, day.date), chosen) });
  return (
    <Cluster className={styles.leg}>
      <CloseField contract={contract} date={day.date} settling={settling} />
      <Select
        label={`${contract.id} trading on ${formatDate(day.date)}`}
        value={mark}
        options={optionsOf(STATUS_NAMES)}
        onChange={setMark}
      />
      {reachesLimit && move && (
        <Toned tone={mark === 'limit' ? 'loss' : 'muted'}>
          Moved {write.future(move, { signed: true })}; the limit is {limit?.toString()}
          {limitUnconfirmed && ' (unconfirmed)'}
        </Toned>
      )}
    </Cluster>
  );
}

function Unchecked({ series, day }: { series: Series; day: DisruptionDay }) {
  const notes = uncheckedNotes(series, day);
  const lacksLimit = LEGS.some((leg) => day[leg].unchecked === 'limit');
  return (
    notes.length > 0 && (
      <Notice
        actions={lacksLimit && <Button onClick={() => openDialog('settings')}>Enter limits</Button>}
      >
        {notes.join(' ')}
      </Notice>
    )
  );
}

/** Shows, for each day around expiry, how Rule 10M01.H treats a market disruption. */
export function DisruptionCard({ series, settling }: { series: Series; settling: Settling }) {
  const [showsAll, setShowsAll] = useState(false);
  const exchangeRatio = useView((view) => view.exchangeRatio);
  const days = disruptionTimeline(series, settling.day.disruptionInputs(series));
  const deciding = decidingDay(days);
  const table = (): OutputTable => ({
    header: [
      'date',
      'days_after_expiry',
      'first_price',
      'first_source',
      'first_trading',
      'second_price',
      'second_source',
      'second_trading',
      'outcome',
    ],
    rows: days.map((day) => [
      day.date,
      day.offset,
      ...LEGS.flatMap((leg) => [
        day[leg].price,
        day[leg].price && closeWords(settling.day.closeOf(series[leg], day.date)),
        day[leg].mark,
      ]),
      roleWords(day),
    ]),
  });

  const dayCell = (day: DisruptionDay) => (
    <span className={styles.day}>
      <b>
        <span>{offsetWords(day.offset)},</span> <span>{formatDayAndMonth(day.date)}</span>
      </b>
      <Toned tone={day === deciding ? 'accent' : 'muted'}>{roleWords(day)}</Toned>
    </span>
  );

  return (
    <Card
      title="Market disruption"
      subtitle={`${series.id} · Rule ${ruleOf(series.product, '01.H')}`}
      actions={
        <ExportMenu
          compact
          what="the days"
          target={tableExport(`disruption-${series.id}`)}
          table={table}
        />
      }
    >
      <Table
        label={`Days around the expiry of ${series.id}`}
        rows={days.filter(({ role }) => showsAll || role !== 'after')}
        keyOf={({ date }) => date}
        isMarked={(day) => day === deciding}
        columns={[
          { title: 'Day', cell: dayCell },
          ...LEGS.map((leg) => ({
            title: contractInWords(series[leg]),
            cell: (day: DisruptionDay) => (
              <LegCell series={series} leg={leg} day={day} settling={settling} />
            ),
          })),
        ]}
      />
      {deciding && <Unchecked series={series} day={deciding} />}
      {deciding?.role === 'exchange-decides' && (
        <Field
          label="The ratio that the exchange set"
          caption="The ratio that the exchange set"
          value={exchangeRatio?.toString() ?? ''}
          parse={(text) => parseUnderlying(text, series.product)}
          onCommit={(ratio) => editView({ exchangeRatio: ratio })}
          onClear={() => editView({ exchangeRatio: undefined })}
        />
      )}
      <Hint>
        Settlement waits for the next normal day if either leg is halted, settles at its daily limit
        or has no published price. As we read the rule, it waits until{' '}
        {formatDate(days.at(-1)?.date ?? series.expiry)} at the latest. Typed prices are not checked
        against the daily limit, so choose “At limit” to mark one.{' '}
        <Button look="link" className="screen-only" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show fewer days' : 'Show every day'}
        </Button>
      </Hint>
    </Card>
  );
}
