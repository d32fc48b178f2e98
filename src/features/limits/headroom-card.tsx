import { useMemo } from 'react';
import { sum } from '../../engine/decimal.ts';
import { countedIn, levelsOf, type LimitRow } from '../../engine/limits/headroom.ts';
import { countOf, formatNumber } from '../../engine/notation/numbers.ts';
import { isClosing } from '../../engine/strategy/ticket.ts';
import { netOf } from '../../engine/valuation/exposure.ts';
import { useBook } from '../../state/book/book-store.ts';
import { useCountedRows } from '../../state/book/counted-rows.ts';
import { isExample } from '../../state/book/example.ts';
import { useHeldBook } from '../../state/derived/book.ts';
import { useShownDraft } from '../../state/derived/draft.ts';
import { useSeriesPosition } from '../../state/derived/series-position.ts';
import { useSeries, useTrailingSnapshot } from '../../state/derived/snapshot.ts';
import { Card } from '../../ui/card.tsx';
import { Badge, Hint } from '../../ui/text.tsx';
import { DraftRoom } from './draft-room.tsx';
import { HeadroomTable } from './headroom-table.tsx';
import { useDraftCheck } from './use-draft-check.ts';
import { DoubtHint, UnreadHint, Verdict } from './verdict.tsx';

export function HeadroomCard() {
  const snapshot = useTrailingSnapshot();
  const check = useDraftCheck(snapshot);
  const { first, second } = useSeries();
  const { draft, hasDraft, isPreview } = useShownDraft();
  const { held } = useSeriesPosition();
  const hasLegs = hasDraft || isPreview;
  const { rows: positions } = useBook();
  const leftOut = positions.length - useCountedRows().length;
  const { later } = useHeldBook();
  const hasExample = useMemo(() => positions.some(isExample), [positions]);

  const rows = check.rows.filter(
    ({ contract, standing }) =>
      !contract || contract === first || contract === second || standing !== 'within',
  );
  const before = (row: LimitRow) => sum(countedIn(row, check.book).map(netOf));
  const levels = [...new Set([first.commodity, second.commodity])].map(
    (commodity) => `${commodity.name} ${formatNumber(levelsOf(commodity, check.rules).single)}`,
  );

  return (
    <Card
      title="Position-limit headroom"
      subtitle={`${levels.join(', ')} in one month`}
      actions={
        <>
          {snapshot.base && <Badge>What-if</Badge>}
          <Verdict rows={check.rows} />
        </>
      }
    >
      <HeadroomTable
        label={`Headroom with ${hasDraft ? 'the draft' : isPreview ? 'the preview' : 'your book'}`}
        rows={rows}
        before={hasLegs ? before : undefined}
      />
      {hasLegs && !isClosing(draft, held) && <DraftRoom check={check} />}
      <DoubtHint check={check} />
      {hasExample && check.book.length > 0 && <Hint>This counts the made-up example book.</Hint>}
      {leftOut > 0 && (
        <Hint>Not counted: {countOf(leftOut, 'row')} in accounts that you left out.</Hint>
      )}
      {later.length > 0 && (
        <Hint>Not counted yet: {countOf(later.length, 'trade')} made after this trade date.</Hint>
      )}
      <UnreadHint />
    </Card>
  );
}
