import { type OptionTerms, sameOption } from '../contracts/option.ts';
import { MOST_LOTS } from '../contracts/position.ts';
import type { Price } from '../contracts/premium.ts';
import type { Series } from '../contracts/series.ts';
import { type Decimal, unsignedZero } from '../decimal.ts';
import { canBeStrike } from '../listing/ladder.ts';
import { fail, ok, type Result } from '../result.ts';

const MOST_LEGS = 50;

/** Lots of one option or, without `option`, of the futures spread. */
export interface Leg {
  readonly option?: OptionTerms;
  /** Negative when sold. */
  readonly quantity: number;
  /** The price that the user typed. Without one, the leg takes the chain's price. */
  readonly price?: Price;
}

/** The legs being tried, all in one series. */
export type Draft = readonly Leg[];

export const lotsOf = (draft: Draft, option?: OptionTerms): number =>
  draft.reduce((lots, leg) => lots + (sameOption(leg.option, option) ? leg.quantity : 0), 0);

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

/** The largest number that divides every leg's lots, so 100 for a butterfly of 100, 200 and 100. */
export const sizeOf = (draft: Draft): number =>
  draft.reduce((size, { quantity }) => greatestDivisor(size, Math.abs(quantity)), 0) || 1;

export function checkDraft(draft: Draft): Result<Draft> {
  if (draft.length > MOST_LEGS) return fail(`A draft holds at most ${MOST_LEGS} legs.`);
  return draft.some(({ quantity }) => Math.abs(quantity) > MOST_LOTS)
    ? fail('A leg holds at most 10,000,000 lots.')
    : ok(draft);
}

/** Buys or sells more, in the leg that already holds the option if there is one. */
export function traded(draft: Draft, option: OptionTerms | undefined, lots: number): Draft {
  const held = draft.find((leg) => sameOption(leg.option, option));
  if (!held) return [...draft, { option, quantity: lots }];
  return draft
    .map((leg) => (leg === held ? { ...leg, quantity: leg.quantity + lots } : leg))
    .filter(({ quantity }) => quantity !== 0);
}

/**
 * Moves every strike, or only one leg's. A moved leg goes back to the chain's price. If any new
 * strike would be invalid, the draft is left as it is.
 */
export function withStrikesMoved(
  series: Series,
  draft: Draft,
  distance: Decimal,
  onlyLeg?: number,
): Draft {
  const moved = draft.map((leg, index): Leg => {
    const { option, quantity } = leg;
    if (!option || distance.isZero() || (onlyLeg ?? index) !== index) return leg;
    return { option: { ...option, strike: unsignedZero(option.strike.plus(distance)) }, quantity };
  });
  const valid = moved.every(({ option }) => !option || canBeStrike(series.product, option.strike));
  return valid ? moved : draft;
}
