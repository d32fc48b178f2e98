import { useMemo, type ComponentType } from 'react';
import { formatDate } from '../../engine/calendar/date-names.ts';
import { contractName } from '../../engine/contracts/contract.ts';
import { netOf } from '../../engine/limits/exposure.ts';
import { isOver, type LimitRow } from '../../engine/limits/headroom.ts';
import { limitName } from '../../engine/limits/limit-working.ts';
import { countOf, formatContracts } from '../../engine/notation/numbers.ts';
import { aftermathOf } from '../../engine/settlement/aftermath.ts';
import type { Outcome } from '../../engine/settlement/exercise.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import { useBook } from '../../state/book/book-store.ts';
import { useDesk } from '../../state/derived/book.ts';
import { useLimitRules } from '../../state/derived/terms.ts';
import { Card } from '../../ui/card.tsx';
import { Cluster, Stack } from '../../ui/layout.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Badge } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { eveningExport } from './suppose.ts';
import type { Evening } from './use-evening.ts';

export type LimitsView = ComponentType<{ label: string; rows: readonly LimitRow[] }>;

export function AftermathCard({
  outcomes,
  evening,
  Limits,
}: {
  outcomes: readonly Outcome[];
  evening: Evening;
  Limits: LimitsView;
}) {
  const { rest } = evening;
  const desk = useDesk();
  const rules = useLimitRules();
  const { unread } = useBook();
  const { booked, checks } = useMemo(
    () => aftermathOf(outcomes, rest, desk, rules),
    [outcomes, rest, desk, rules],
  );
  const held = booked.filter((exposure) => !netOf(exposure).isZero());
  const table = (): OutputTable => ({
    header: ['date', 'limit_on', 'kind', 'net', 'limit', 'headroom'],
    rows: checks.flatMap(({ date, rows }) =>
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
            target={eveningExport('headroom-afterwards', evening, rules.date)}
            table={table}
          />
        )
      }
    >
      <p>
        {held.length === 0
          ? 'This expiry leaves no new futures.'
          : `Exercise leaves ${held.map((exposure) => `${formatContracts(netOf(exposure), { signed: true })} ${contractName(exposure.contract)}`).join(', ')}.`}
        {rest.length > 0 && checks.length > 0 && ' The rest of your book is counted too.'}
      </p>
      {checks.map(({ date, rows }, index) => {
        const title = index === 0 ? 'On expiry evening' : 'Once the first leg is the spot month';
        return (
          <Stack key={date} tight>
            <Cluster apart>
              <h3>
                {title}, {formatDate(date)}
              </h3>
              {rows.some(isOver) && <Badge tone="loss">Over a limit</Badge>}
            </Cluster>
            <Limits label={title} rows={rows} />
          </Stack>
        );
      })}
      {unread.length > 0 && checks.length > 0 && (
        <Notice>Incomplete: {countOf(unread.length, 'row')} of your book could not be read.</Notice>
      )}
    </Card>
  );
}
