import type { DraftCheck } from '../../engine/limits/draft-check.ts';
import { limitName } from '../../engine/limits/limit-working.ts';
import { formatNumber } from '../../engine/notation/numbers.ts';
import { nameOf } from '../../engine/strategy/draft-name.ts';
import { useShownDraft } from '../../state/derived/draft.ts';
import { useIsSavedWorkMissing } from '../../state/storage/storage-status.ts';
import { Hint } from '../../ui/text.tsx';

/** How many lots of the draft's strategy can be added to the book. One lot of a 10 × 20 spread is 1 × 2. */
export function DraftRoom({ check: { room, lines } }: { check: DraftCheck }) {
  const name = nameOf(useShownDraft().draft).name.toLowerCase();
  const doubts = new Set(lines.map(({ doubt }) => doubt?.kind));
  const prices = (['sample', 'stale'] as const).find((kind) => doubts.has(kind));
  const caveat =
    (prices ? `, on ${prices} prices` : '') +
    (doubts.has('outcome') ? ', not counting what the expired options left' : '');

  if (useIsSavedWorkMissing()) return null;
  if (!room)
    return (
      <Hint>
        This {name} has no net delta{caveat}, so no limit restricts its size.
      </Hint>
    );
  if (room.lots === 0)
    return (
      <Hint>
        No room for this {name}: with one lot, {limitName(room.binds)} is over its limit{caveat}.
      </Hint>
    );
  return (
    <Hint>
      Room for <b>{formatNumber(room.lots)}</b> {room.lots === 1 ? 'lot' : 'lots'} of this {name},
      before {limitName(room.binds)} reaches its limit{caveat}.
    </Hint>
  );
}
