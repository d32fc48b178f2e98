import { type ComponentType, useMemo } from 'react';
import { formatDate } from '../../engine/calendar/date-names.ts';
import { contractInWords } from '../../engine/contracts/contract.ts';
import { contractsOf } from '../../engine/contracts/instrument.ts';
import type { BookCheck } from '../../engine/limits/check-book.ts';
import { limitName } from '../../engine/limits/limit-working.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import type { OptionOutcome } from '../../engine/settlement/exercise.ts';
import { snapshotAtClose } from '../../engine/settlement/expiry-result.ts';
import { limitsAfterwards } from '../../engine/settlement/limits-afterwards.ts';
import { type Exposure, netOf } from '../../engine/valuation/exposure.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import { useBook } from '../../state/book/book-store.ts';
import { useLimitRules } from '../../state/derived/terms.ts';
import { Card } from '../../ui/card.tsx';
import { Notice } from '../../ui/notice.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { settlingExport } from './suppose.ts';
import type { Settling } from './use-settling.ts';

export type LimitsView = ComponentType<{ title: string; label: string; check: BookCheck }>;

function bookedWords(booked: readonly Exposure[]): string {
  const months = booked.flatMap((exposure) => {
    const lots = netOf(exposure).toNumber();
    const size = `${lots > 0 ? 'long' : 'short'} ${countOf(Math.abs(lots), 'lot')}`;
    return lots === 0 ? [] : `${size} of ${contractInWords(exposure.contract)}`;
  });
  return months.length === 0
    ? 'This expiry leaves no new futures.'
    : `This expiry books these futures: ${new Intl.ListFormat('en-GB').format(months)}.`;
}

export function AfterwardsCard({
  outcomes,
  settling,
  Limits,
}: {
  outcomes: readonly OptionOutcome[];
  settling: Settling;
  Limits: LimitsView;
}) {
  const { rest, day } = settling;
  const rules = useLimitRules();
  const { unread } = useBook();
  const { booked, checks } = useMemo(() => {
    const contracts = new Set(rest.flatMap(({ instrument }) => contractsOf(instrument)));
    return limitsAfterwards(outcomes, rest, snapshotAtClose(day, contracts), rules);
  }, [outcomes, rest, day, rules]);
  const table = (): OutputTable => ({
    header: ['date', 'limit_on', 'kind', 'net', 'limit', 'headroom'],
    rows: checks.flatMap(({ rules: { date }, rows }) =>
      rows.map((row) => [date, limitName(row), row.kind, row.net, row.limit, row.headroom]),
    ),
  });

  return (
    <Card
      title="Futures held afterwards"
      actions={
        checks.length > 0 && (
          <ExportMenu
            compact
            what="the headroom afterwards"
            target={settlingExport('headroom-afterwards', settling)}
            table={table}
          />
        )
      }
    >
      <p>
        {bookedWords(booked)}
        {rest.length > 0 &&
          checks.length > 0 &&
          ' The limits below also count your other positions.'}
      </p>
      {checks.map((check, index) => {
        const nearest = day.series.length > 0 ? 'first leg' : 'nearest future';
        const label = index === 0 ? 'On expiry evening' : `Once the ${nearest} is the spot month`;
        return (
          <Limits
            key={label}
            label={label}
            title={`${label}, ${formatDate(check.rules.date)}`}
            check={check}
          />
        );
      })}
      {unread.length > 0 && checks.length > 0 && (
        <Notice>
          This check is incomplete, because {countOf(unread.length, 'row')} of your book could not
          be read.
        </Notice>
      )}
    </Card>
  );
}
