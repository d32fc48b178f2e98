import { useCallback } from 'react';
import { contractName } from '../../engine/contracts/contract.ts';
import { fullSeriesName } from '../../engine/contracts/series.ts';
import { Decimal } from '../../engine/decimal.ts';
import type { BreakingMove } from '../../engine/limits/breaking-moves.ts';
import { breakingMoves } from '../../engine/limits/breaking-moves.ts';
import type { Exposure } from '../../engine/limits/exposure.ts';
import { limitName, limitWorking } from '../../engine/limits/limit-working.ts';
import { formatPrice } from '../../engine/notation/prices.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import { useCountedLines, useDesk } from '../../state/derived/book.ts';
import { useShownDraft } from '../../state/derived/draft.ts';
import { usePricing } from '../../state/derived/pricing.ts';
import { useLimitRules, useNotation } from '../../state/derived/terms.ts';
import { Card } from '../../ui/card.tsx';
import { Working } from '../../ui/explain.tsx';
import { Table, type Column } from '../../ui/tables/table.tsx';
import { Hint, Toned } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { DraftRoom } from './draft-room.tsx';
import { useBookExport } from './use-book-export.ts';
import { usePiecewise } from './use-piecewise.ts';
import { UnreadHint } from './verdict.tsx';

const nameOfUnderlying = ({ of }: BreakingMove): string =>
  'product' in of ? fullSeriesName(of) : contractName(of);

export function LookAheadCard({ book }: { book: readonly Exposure[] }) {
  const lines = useCountedLines();
  const desk = useDesk();
  const rules = useLimitRules();
  const notation = useNotation();
  const { pricer } = usePricing();
  const { isPreview } = useShownDraft();
  const target = useBookExport('breaking-moves');
  const found = usePiecewise(
    useCallback(() => breakingMoves(lines, desk, rules), [lines, desk, rules]),
  );
  const moves = found ?? [];
  const level = ({ of }: BreakingMove, value: Decimal) =>
    formatPrice(value, ('product' in of ? of.product : of.commodity).quotation, notation);

  const column = (side: 'down' | 'up', title: string): Column<BreakingMove> => ({
    title,
    numeric: true,
    cell(move) {
      const breach = move[side];
      if (!breach) return <Toned tone="muted">Never</Toned>;
      const steps = [
        {
          what: `A move of ${level(move, breach.at.minus(move.now))} changes the deltas enough to pass`,
          sum: limitName(breach.row),
        },
        ...limitWorking(breach.row, rules),
      ];
      return (
        <Working name={`At ${level(move, breach.at)}`} steps={steps}>
          <b>{level(move, breach.at)}</b>
        </Working>
      );
    },
  });
  const table = (): OutputTable => ({
    header: ['underlying', 'now', 'over_at_or_below', 'over_at_or_above'],
    rows: moves.map(({ of, now, down, up }) => [of.id, now, down?.at, up?.at]),
  });

  return (
    <Card
      title="Looking ahead"
      actions={
        moves.length > 0 && (
          <ExportMenu compact what="the breaking moves" target={target} table={table} />
        )
      }
    >
      <h3>
        {isPreview ? 'Previewed' : 'Your draft'} in {fullSeriesName(pricer.series)}
      </h3>
      <DraftRoom pricer={pricer} book={book} />
      {moves.length > 0 && (
        <>
          <h3>How far a price can move</h3>
          <Table
            label="Moves that pass a limit"
            rows={moves}
            columns={[
              { title: 'Underlying', cell: nameOfUnderlying },
              { title: 'Now', numeric: true, cell: (move) => level(move, move.now) },
              column('down', 'Over, going down'),
              column('up', 'Over, going up'),
            ]}
          />
          <Hint>
            Where the model’s deltas would pass a limit that the book is within now, one price at a
            time.
          </Hint>
        </>
      )}
      {!found && <Hint>Working…</Hint>}
      <UnreadHint />
    </Card>
  );
}
