import { neighbours } from '../collections.ts';
import { strikesOf } from '../contracts/option.ts';
import { Decimal, ZERO } from '../decimal.ts';
import { type Draft, sizeOf, traded } from './draft.ts';
import { presetDraft } from './open-preset.ts';
import { type Outlook, PRESETS } from './presets.ts';

export interface DraftName {
  readonly name: string;
  readonly outlook?: Outlook;
}

const merged = (draft: Draft): Draft =>
  draft.reduce<Draft>((legs, { option, quantity }) => traded(legs, option, quantity), []);

/**
 * A key for a draft's shape. It ignores the size, the distance between strikes and the order of the
 * legs.
 */
function shapeOf(draft: Draft): string {
  const strikes = strikesOf(draft);
  const size = sizeOf(draft);
  return draft
    .map(({ option, quantity }) => {
      const rank = strikes.findIndex((strike) => option?.strike.eq(strike));
      return `${quantity / size} ${option?.right ?? 'spread'} ${rank}`;
    })
    .sort()
    .join();
}

const SHAPES = new Map<string, DraftName>([
  [shapeOf([{ quantity: 1 }]), { name: 'Long futures spread', outlook: 'rises' }],
  [shapeOf([{ quantity: -1 }]), { name: 'Short futures spread', outlook: 'falls' }],
  ...PRESETS.filter(({ outlook }) => outlook !== 'hedge').map(
    (preset) => [shapeOf(presetDraft(preset, ZERO, new Decimal(1))), preset] as const,
  ),
]);

function hasUnequalWings(draft: Draft): boolean {
  const gaps = neighbours(strikesOf(draft)).map(([lower, upper]) => upper.minus(lower));
  return !(gaps[0] ?? ZERO).eq(gaps.at(-1) ?? ZERO);
}

export function nameOf(draft: Draft): DraftName {
  const legs = merged(draft);
  const known = SHAPES.get(shapeOf(legs));
  if (!known) return { name: 'Custom strategy' };
  return hasUnequalWings(legs)
    ? { name: `Broken-wing ${known.name.toLowerCase()}` }
    : { name: known.name, outlook: known.outlook };
}
