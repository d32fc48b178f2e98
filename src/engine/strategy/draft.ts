import type { Instrument } from '../contracts/instrument.ts';
import type { OptionTerms } from '../contracts/option.ts';
import { MOST_LOTS, type Position } from '../contracts/position.ts';
import { dollarsPerLot, premiumFor, type Price } from '../contracts/premium.ts';
import type { Series } from '../contracts/series.ts';
import { Decimal, unsignedZero, ZERO } from '../decimal.ts';
import { canBeStrike } from '../listing/ladder.ts';
import { priceOption } from '../pricing/option-value.ts';
import type { Pricer } from '../pricing/pricer.ts';
import { fail, ok, type Result } from '../result.ts';
import type { Holding } from './payoff.ts';

const MOST_LEGS = 50;

/** Lots of one option or, without `option`, of the futures spread. */
export interface Leg {
  readonly option?: OptionTerms;
  /** Negative when sold. */
  readonly quantity: number;
  /** The user's own. Without it the leg follows the chain. */
  readonly price?: Price;
}

/** The legs being tried, all in one series. */
export type Draft = readonly Leg[];

export interface PricedLeg extends Leg, Holding {
  readonly paid: Price;
}

export const sameOption = (a?: OptionTerms, b?: OptionTerms): boolean =>
  a && b ? a.right === b.right && a.strike.eq(b.strike) : a === b;

export const lotsOf = (draft: Draft, option?: OptionTerms): number =>
  draft.reduce((lots, leg) => lots + (sameOption(leg.option, option) ? leg.quantity : 0), 0);

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

/** How many times over the draft holds its smallest whole shape. */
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

/** Moves every strike or one leg's, but none if one would leave the range. A moved leg is priced afresh. */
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

export const chainPrice = (pricer: Pricer, option?: OptionTerms): Price =>
  option
    ? premiumFor(priceOption(pricer, option.right, option.strike.toNumber()), pricer.series.product)
    : new Decimal(pricer.underlying);

/** `fee` is in dollars a lot, and is paid on a sale too. */
export const pricedDraft = (pricer: Pricer, draft: Draft, fee = ZERO): PricedLeg[] =>
  draft.map((leg) => {
    const paid = leg.price ?? chainPrice(pricer, leg.option);
    const premium = dollarsPerLot(paid, pricer.series.product.dollarsPerUnit).times(leg.quantity);
    return { ...leg, paid, cost: premium.plus(fee.times(Math.abs(leg.quantity))) };
  });

export const instrumentOf = (series: Series, option?: OptionTerms): Instrument =>
  option ? { kind: 'spread-option', series, ...option } : { kind: 'futures-spread', series };

export const asPositions = (series: Series, legs: readonly PricedLeg[], account = ''): Position[] =>
  legs.map(({ option, quantity, paid }) => ({
    account,
    instrument: instrumentOf(series, option),
    quantity,
    price: paid,
  }));

/** A book's positions in one series, as one leg for each option. A row with no price takes `priceOf`. */
export function legsIn(
  series: Series,
  positions: readonly Position[],
  priceOf: (option?: OptionTerms) => Price,
): Holding[] {
  const legs = new Map<string, Holding>();
  for (const { instrument, quantity, price } of positions) {
    if (!('series' in instrument) || instrument.series !== series) continue;
    const option = 'right' in instrument ? instrument : undefined;
    const key = option ? option.right + option.strike.toString() : '';
    const held = legs.get(key) ?? { quantity: 0, cost: ZERO };
    const each = dollarsPerLot(price ?? priceOf(option), series.product.dollarsPerUnit);
    legs.set(key, {
      option,
      quantity: held.quantity + quantity,
      cost: held.cost.plus(each.times(quantity)),
    });
  }
  return [...legs.values()];
}
