import { useMemo, useState } from 'react';
import { type Commodity, nameInSentence } from '../../engine/contracts/commodities.ts';
import type { CheckedRow } from '../../engine/limits/check-book.ts';
import type { LimitRow } from '../../engine/limits/headroom.ts';
import { formatLimit, scopeName } from '../../engine/limits/limit-working.ts';
import { roomInAllMonths, roomToTrade } from '../../engine/limits/room.ts';
import { GLOSSARY } from '../../engine/notation/glossary.ts';
import { formatNumber } from '../../engine/notation/numbers.ts';
import { useBookCheck } from '../../state/derived/book.ts';
import { Card } from '../../ui/card.tsx';
import { Term } from '../../ui/explain.tsx';
import { Stack } from '../../ui/layout.tsx';
import { Opener } from '../../ui/tables/opener.tsx';
import { type Column, Table } from '../../ui/tables/table.tsx';
import { Hint } from '../../ui/text.tsx';
import { barColumn, HEADROOM_COLUMN, NET_COLUMN, SpotBadge } from './limit-columns.tsx';
import { reportableWords } from './limit-words.ts';
import { RowDetail } from './row-detail.tsx';
import { Verdict } from './verdict.tsx';

export function CommodityCard({
  commodity,
  rows,
}: {
  commodity: Commodity;
  rows: readonly CheckedRow[];
}) {
  const { lines, exposures: book, rules } = useBookCheck();
  const [opened, setOpened] = useState<string>();
  const rooms = useMemo(
    () =>
      new Map<LimitRow, { buy: number; sell: number }>(
        rows.map((row) => [
          row,
          row.contract ? roomToTrade(row.contract, book, rules) : roomInAllMonths(row),
        ]),
      ),
    [rows, book, rules],
  );

  const room = (side: 'buy' | 'sell'): Column<LimitRow> => ({
    title: `Room to ${side}`,
    numeric: true,
    optional: true,
    cell: (row) => formatNumber(rooms.get(row)?.[side] ?? 0),
  });

  const opener = (row: LimitRow) => (
    <>
      <Opener
        isOpen={opened === scopeName(row)}
        onToggle={() => setOpened(opened === scopeName(row) ? undefined : scopeName(row))}
      >
        {scopeName(row)}
      </Opener>{' '}
      <SpotBadge row={row} />
    </>
  );
  const detail = (row: LimitRow) =>
    opened === scopeName(row) && (
      <Stack>
        <Hint>
          You can buy <b>{formatNumber(rooms.get(row)?.buy ?? 0)}</b> more futures, or sell{' '}
          <b>{formatNumber(rooms.get(row)?.sell ?? 0)}</b>, before you pass this limit or another in{' '}
          {nameInSentence(commodity)}.
        </Hint>
        <RowDetail row={row} />
      </Stack>
    );

  return (
    <Card
      title={commodity.name}
      subtitle={<Term of={GLOSSARY.reportable}>{reportableWords(lines, commodity)}</Term>}
      actions={<Verdict rows={rows} />}
    >
      <Table
        label={`${commodity.name} limits`}
        rows={rows}
        keyOf={scopeName}
        detail={detail}
        columns={[
          { title: 'Month', cell: opener },
          barColumn(),
          NET_COLUMN,
          { title: 'Limit', numeric: true, optional: true, cell: formatLimit },
          HEADROOM_COLUMN,
          room('buy'),
          room('sell'),
        ]}
      />
      {rows.some(({ allowance }) => allowance.gt(0)) && (
        <Hint>
          A single month’s limit is raised here by the lots that are spread against other months.
        </Hint>
      )}
    </Card>
  );
}
