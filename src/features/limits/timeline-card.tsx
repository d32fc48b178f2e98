import { useCallback } from 'react';
import { formatDay } from '../../engine/calendar/date-names.ts';
import { groupBy } from '../../engine/collections.ts';
import { contractInWords } from '../../engine/contracts/contract.ts';
import { verdictOf } from '../../engine/limits/check-book.ts';
import { isOver } from '../../engine/limits/headroom.ts';
import { formatLimit, formatRoomOrExcess, limitName } from '../../engine/limits/limit-working.ts';
import { type TimelineDay, timelineOf } from '../../engine/limits/timeline.ts';
import { countOf, formatContracts } from '../../engine/notation/numbers.ts';
import type { Ending } from '../../engine/valuation/equivalents.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import { useBookCheck, useIsExerciseInQuestion, useLines } from '../../state/derived/book.ts';
import { writeInstrument, writeLots } from '../../state/derived/notation.ts';
import { useSnapshot } from '../../state/derived/snapshot.ts';
import { useLimitRules } from '../../state/derived/terms.ts';
import { useLongWork } from '../../state/derived/use-long-work.ts';
import { useIsSavedWorkMissing } from '../../state/storage/storage-status.ts';
import { Card } from '../../ui/card.tsx';
import { Hint, Toned } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { writeList } from './limit-words.ts';
import styles from './timeline-card.module.css';
import { useBookExport } from './use-book-export.ts';
import { UnreadHint } from './verdict.tsx';

const ENDINGS: Record<Ending, { one: string; many: string }> = {
  futures: { one: 'becomes futures', many: 'become futures' },
  cash: { one: 'settles in cash', many: 'settle in cash' },
  lapses: { one: 'lapses', many: 'lapse' },
};
const MOST_NAMED = 6;

function eventsOf({ expiring, becomeSpot }: TimelineDay): string[] {
  const options =
    expiring.length > MOST_NAMED
      ? [...groupBy(expiring, ({ ending }) => ending)].map(([ending, lines]) =>
          countOf(lines.length, `option ${ENDINGS[ending].one}`, `options ${ENDINGS[ending].many}`),
        )
      : expiring.map(
          ({ quantity, instrument, ending }) =>
            `${writeLots(quantity)} ${writeInstrument(instrument)} ${ENDINGS[ending].one}`,
        );
  const months = writeList(becomeSpot.map(contractInWords));
  return months ? [...options, `The spot-month limit starts for ${months}`] : options;
}

const timelineTable = (days: readonly TimelineDay[]): OutputTable => ({
  header: ['date', 'events', 'tightest_limit', 'net', 'limit', 'headroom'],
  rows: days.map((day) => [
    day.date,
    eventsOf(day).join('; '),
    day.tightest && limitName(day.tightest),
    day.tightest?.net,
    day.tightest?.limit,
    day.tightest?.headroom,
  ]),
});

export function TimelineCard() {
  const lines = useLines();
  const snapshot = useSnapshot();
  const rules = useLimitRules();
  const isWorkMissing = useIsSavedWorkMissing();
  const isInQuestion = useIsExerciseInQuestion();
  const isIncomplete = verdictOf(useBookCheck().rows) === 'incomplete' || isInQuestion;
  const target = useBookExport('timeline');
  const { value, isCurrent } = useLongWork(
    useCallback(() => timelineOf(lines, snapshot, rules), [lines, snapshot, rules]),
  );
  const timeline = isCurrent ? value : undefined;
  const over = timeline?.firstOver;

  return (
    <Card
      title="Timeline"
      subtitle="At today’s prices, with no new trades"
      actions={
        <ExportMenu
          compact
          what="the timeline"
          target={target}
          table={() => timelineTable(timeline?.days ?? [])}
        />
      }
    >
      {!timeline && <Hint>Working…</Hint>}
      {timeline && !over && !isWorkMissing && (
        <Hint>
          {timeline.staysWithin && !isInQuestion
            ? 'These positions stay within their limits through every expiry and spot month.'
            : 'This check is incomplete. No limit is passed on these figures, but one could be once the missing prices are known.'}
        </Hint>
      )}
      {over?.tightest && (
        <p>
          The book {over.date === snapshot.date ? 'is' : 'first goes'} over a limit{' '}
          {over.when === 'close' && over.expiring.length > 0 ? 'at the close of' : 'on'}{' '}
          <b>{formatDay(over.date)}</b>: {limitName(over.tightest)}, by{' '}
          {formatRoomOrExcess(over.tightest)}.
        </p>
      )}
      {over && over.date > snapshot.date && isIncomplete && (
        <Hint>The check is incomplete, so the book could be over a limit sooner.</Hint>
      )}
      <ol className={styles.days}>
        {timeline?.days.map((day) => (
          <li key={day.date} data-over={day.tightest && isOver(day.tightest) ? '' : undefined}>
            <b>{formatDay(day.date)}</b>
            {eventsOf(day).map((event, index) => (
              <span key={index}>{event}</span>
            ))}
            {day.tightest && (
              <Toned tone={isOver(day.tightest) ? 'loss' : 'muted'}>
                Tightest limit: {limitName(day.tightest)}, {formatContracts(day.tightest.net.abs())}{' '}
                of {formatLimit(day.tightest)}
                {isOver(day.tightest) && ', over'}
                {day.expiring.length > 0 &&
                  (day.when === 'close' ? ' at the close, before expiry' : ' after expiry')}
              </Toned>
            )}
          </li>
        ))}
      </ol>
      <UnreadHint />
    </Card>
  );
}
