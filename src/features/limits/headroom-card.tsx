import { useMemo } from 'react';
import { addDays } from '../../engine/calendar/iso-date.ts';
import { sum } from '../../engine/decimal.ts';
import { countLines, exposuresOf, type Line } from '../../engine/limits/check-book.ts';
import { draftExposures } from '../../engine/limits/draft-exposure.ts';
import { netOf, netted, type Exposure } from '../../engine/limits/exposure.ts';
import {
  countedIn,
  isOver,
  levelsOf,
  limitRows,
  type LimitRow,
} from '../../engine/limits/headroom.ts';
import { countOf, formatNumber } from '../../engine/notation/numbers.ts';
import type { Pricer } from '../../engine/pricing/pricer.ts';
import { useBook } from '../../state/book/book-store.ts';
import { isExample } from '../../state/book/example.ts';
import { useCountedLines, useCountedRows, useDesk } from '../../state/derived/book.ts';
import { useShownDraft } from '../../state/derived/draft.ts';
import { useLivePricer, usePricing } from '../../state/derived/pricing.ts';
import { useLimitRules } from '../../state/derived/terms.ts';
import { Card } from '../../ui/card.tsx';
import { Badge, Hint } from '../../ui/text.tsx';
import { DraftRoom } from './draft-room.tsx';
import { HeadroomTable } from './headroom-table.tsx';
import { UnreadHint, Verdict } from './verdict.tsx';

/** The book's exposure, with its options in this series moved by the what-if's price and day. */
function useBookExposures({ series, underlying, days }: Pricer): readonly Exposure[] {
  const lines = useCountedLines();
  const desk = useDesk();
  const { pricer } = usePricing();
  const { own, rest } = useMemo(() => {
    const isOwn = ({ instrument }: Line) =>
      instrument.kind === 'spread-option' && instrument.series === series;
    return { own: lines.filter(isOwn), rest: exposuresOf(lines.filter((line) => !isOwn(line))) };
  }, [lines, series]);
  const isMoved = underlying !== pricer.underlying || days !== pricer.days;
  const shift = { move: { of: series, to: underlying }, date: addDays(series.expiry, -days) };
  return netted([...rest, ...exposuresOf(isMoved ? countLines(own, desk, shift) : own)]);
}

export function HeadroomCard() {
  const pricer = useLivePricer();
  const { legs, isPreview } = useShownDraft();
  const rules = useLimitRules();
  const { provenance } = usePricing();
  const { rows: positions } = useBook();
  const lines = useCountedLines();
  const leftOut = positions.length - useCountedRows().length;
  const hasExample = useMemo(() => positions.some(isExample), [positions]);
  const { first, second } = pricer.series;
  const commodities = [...new Set([first.commodity, second.commodity])];
  const book = useBookExposures(pricer).filter(({ contract }) =>
    commodities.includes(contract.commodity),
  );

  const usesSample =
    provenance !== 'own' ||
    lines.some(
      ({ fromSample, perLot }) =>
        fromSample && perLot.some(({ contract }) => commodities.includes(contract.commodity)),
    );
  const all = limitRows([...draftExposures(pricer, legs), ...book], rules);
  const rows = all.filter(
    (row) => !row.contract || row.contract === first || row.contract === second || isOver(row),
  );
  const before = (row: LimitRow) => sum(countedIn(row, book).map(netOf));
  const levels = commodities.map(
    (commodity) => `${commodity.name} ${formatNumber(levelsOf(commodity, rules).single)}`,
  );

  return (
    <Card
      title="Position-limit headroom"
      subtitle={`${levels.join(', ')} a month`}
      actions={
        <>
          {usesSample && <Badge tone="muted">Sample deltas</Badge>}
          <Verdict rows={all} />
        </>
      }
    >
      <HeadroomTable
        label={isPreview ? 'Headroom with the preview' : 'Headroom with the draft'}
        rows={rows}
        before={before}
      />
      <DraftRoom pricer={pricer} book={book} />
      {hasExample && book.length > 0 && <Hint>This counts the made-up example book.</Hint>}
      {leftOut > 0 && (
        <Hint>Not counted: {countOf(leftOut, 'position')} in accounts that you left out.</Hint>
      )}
      <UnreadHint />
    </Card>
  );
}
