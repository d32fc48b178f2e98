import { draftExposures } from '../../engine/limits/draft-exposure.ts';
import type { Exposure } from '../../engine/limits/exposure.ts';
import { limitName } from '../../engine/limits/limit-working.ts';
import { roomFor } from '../../engine/limits/room.ts';
import { formatNumber } from '../../engine/notation/numbers.ts';
import type { Pricer } from '../../engine/pricing/pricer.ts';
import { nameOf } from '../../engine/strategy/draft-name.ts';
import { sizeOf } from '../../engine/strategy/draft.ts';
import { useShownDraft } from '../../state/derived/draft.ts';
import { useLimitRules } from '../../state/derived/terms.ts';
import { Hint } from '../../ui/text.tsx';

/** The most lots of the draft's smallest whole shape that fit beside the book. */
export function DraftRoom({ pricer, book }: { pricer: Pricer; book: readonly Exposure[] }) {
  const { legs } = useShownDraft();
  const rules = useLimitRules();
  const size = sizeOf(legs);
  const unit = legs.map(({ option, quantity }) => ({ option, quantity: quantity / size }));
  const room = roomFor(draftExposures(pricer, unit), book, rules);
  const name = nameOf(legs).name.toLowerCase();

  if (!room) return <Hint>This {name} has no net delta, so no limit binds.</Hint>;
  return (
    <Hint>
      Room for <b>{formatNumber(room.lots)}</b> {room.lots === 1 ? 'lot' : 'lots'} of this {name} in
      all, before {limitName(room.binds)} reaches its limit.
    </Hint>
  );
}
