import { useCallback } from 'react';
import { contractInWords } from '../../engine/contracts/contract.ts';
import { seriesTitle } from '../../engine/contracts/series.ts';
import type { Decimal } from '../../engine/decimal.ts';
import {
  type BreakingMove,
  breakingMove,
  FURTHEST_MULTIPLE,
  optionUnderlyings,
} from '../../engine/limits/breaking-moves.ts';
import { isOver } from '../../engine/limits/headroom.ts';
import { limitName, limitWorking } from '../../engine/limits/limit-working.ts';
import { formatPrice } from '../../engine/notation/prices.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import { useBookCheck } from '../../state/derived/book.ts';
import { useSnapshot } from '../../state/derived/snapshot.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { useLongWork } from '../../state/derived/use-long-work.ts';
import { useIsSavedWorkMissing } from '../../state/storage/storage-status.ts';
import { Card } from '../../ui/card.tsx';
import { Working } from '../../ui/explain.tsx';
import { type Column, Table } from '../../ui/tables/table.tsx';
import { Hint, Toned } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { useBookExport } from './use-book-export.ts';
import { UnreadHint } from './verdict.tsx';

const nameOfUnderlying = ({ of }: BreakingMove): string =>
  'product' in of ? seriesTitle(of) : contractInWords(of);

/** How far each underlying of the book’s options can move before their deltas pass a limit. */
export function MovesCard() {
  const check = useBookCheck();
  const snapshot = useSnapshot();
  const { rules } = check;
  const notation = useNotation();
  const target = useBookExport('breaking-moves');
  const { value, isCurrent } = useLongWork(
    useCallback(
      (map) => map(optionUnderlyings(check), (of) => breakingMove(of, check, snapshot)),
      [check, snapshot],
    ),
  );
  const found = isCurrent ? value : undefined;
  const moves = found ?? [];
  const isOverNow = check.rows.some(isOver);
  const noBreach = isOverNow ? 'No new breach' : 'Stays within';
  const isWorkMissing = useIsSavedWorkMissing();
  const level = ({ of }: BreakingMove, value: Decimal) =>
    formatPrice(value, ('product' in of ? of.product : of.commodity).quotation, notation);

  const column = (side: 'down' | 'up', title: string): Column<BreakingMove> => ({
    title,
    numeric: true,
    cell(move) {
      const breach = move[side];
      if (!breach) return <Toned tone="muted">{isWorkMissing ? 'Not checked' : noBreach}</Toned>;
      const steps = [
        {
          what: `A move of ${level(move, breach.at.minus(move.now))} changes the deltas enough to pass the limit in`,
          sum: limitName(breach.row),
        },
        ...limitWorking(breach.row, rules),
      ];
      return (
        <Working name={`At ${level(move, breach.at)}`} steps={steps}>
          {isOverNow ? 'New breach' : 'Over'} at <b>{level(move, breach.at)}</b>
        </Working>
      );
    },
  });
  const table = (): OutputTable => ({
    header: ['underlying', 'now', 'over_at_or_below', 'over_at_or_above', 'unit'],
    rows: moves.map(({ of, now, down, up }) => [
      of.id,
      now,
      down?.at,
      up?.at,
      ('product' in of ? of.product : of.commodity).quotation.unit,
    ]),
  });

  if (optionUnderlyings(check).length === 0) return null;
  return (
    <Card
      title="How far a price can move"
      actions={
        found && <ExportMenu compact what="the breaking moves" target={target} table={table} />
      }
    >
      {isOverNow && (
        <p>The book is already over a limit, so this shows where it would pass another.</p>
      )}
      {found ? (
        <Table
          label="Moves that pass a limit"
          rows={moves}
          columns={[
            { title: 'Underlying', cell: nameOfUnderlying },
            { title: 'Now', numeric: true, cell: (move) => level(move, move.now) },
            column('down', 'If it falls'),
            column('up', 'If it rises'),
          ]}
        />
      ) : (
        <Hint>Working…</Hint>
      )}
      <Hint>
        An option’s delta changes with prices, so a move alone can put the book over a limit. Each
        row moves one future, which for a spread is its first leg. It tries prices as low as 1/
        {FURTHEST_MULTIPLE} of today’s, and as high as {FURTHEST_MULTIPLE} times today’s.
      </Hint>
      <UnreadHint />
    </Card>
  );
}
