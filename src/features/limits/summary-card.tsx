import type { CheckedRow } from '../../engine/limits/check-book.ts';
import { isOver, shareUsed } from '../../engine/limits/headroom.ts';
import { doubtNotes, formatRoomOrExcess, limitName } from '../../engine/limits/limit-working.ts';
import { hasUnknownOutcome } from '../../engine/limits/lines.ts';
import { useBookCheck } from '../../state/derived/book.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { MenuHeading } from '../../ui/popover.tsx';
import { Stat, Stats } from '../../ui/stats.tsx';
import { Hint } from '../../ui/text.tsx';
import { ExportItems, ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { limitsTable } from './limit-columns.tsx';
import { writeLimits, writeShare } from './limit-words.ts';
import { linesTable } from './row-detail.tsx';
import { useBookExport } from './use-book-export.ts';
import { Verdict } from './verdict.tsx';

function Figures({ rows }: { rows: readonly CheckedRow[] }) {
  const { lines } = useBookCheck();
  const lacking = [
    lines.some(hasUnknownOutcome) && 'the outcome of the expired options',
    doubtNotes(lines).length > 0 && 'today’s prices',
  ].filter((what) => what !== false);
  const passed = rows.filter(({ standing }) => standing === 'over');
  const inDoubt = rows.filter(({ standing }) => standing === 'unknown');
  // A limit in doubt could be the tightest, so none is named unless one is certainly exceeded.
  const tightest = passed[0] ?? (inDoubt.length > 0 ? undefined : rows[0]);
  if (rows.length === 0) return <Hint>No position counts on this trade date.</Hint>;
  return (
    <>
      {tightest && (
        <Stats>
          <Stat label="Tightest limit">{limitName(tightest)}</Stat>
          <Stat label="Share used">{writeShare(shareUsed(tightest))}</Stat>
          <Stat
            label={isOver(tightest) ? 'Over by' : 'Headroom'}
            tone={isOver(tightest) ? 'loss' : undefined}
          >
            {formatRoomOrExcess(tightest)}
          </Stat>
          {passed.length > 1 && <Stat label="Limits exceeded">{passed.length}</Stat>}
        </Stats>
      )}
      {inDoubt.length > 0 && (
        <p>
          Without {lacking.join(' and ')}, <b>{writeLimits(inDoubt)}</b> could be within the limit
          or over it. The figures below are only estimates.
        </p>
      )}
    </>
  );
}

/** The rows come with the tightest first. */
export function SummaryCard({ rows }: { rows: readonly CheckedRow[] }) {
  const { lines } = useBookCheck();
  const limits = useBookExport('limits');
  const equivalents = useBookExport('futures-equivalents');
  const actions = (
    <>
      <Verdict rows={rows} />
      <ExportMenu what="the limits" target={limits} table={() => limitsTable(rows)}>
        <MenuHeading>Each position’s equivalents</MenuHeading>
        <ExportItems what="the equivalents" target={equivalents} table={() => linesTable(lines)} />
      </ExportMenu>
      <Button onClick={() => print()}>Print</Button>
    </>
  );
  return (
    <Card title="Position limits" subtitle="In futures equivalents, at the close" actions={actions}>
      <Figures rows={rows} />
    </Card>
  );
}
