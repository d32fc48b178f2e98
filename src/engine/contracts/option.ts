import { Decimal, distinct, ZERO } from '../decimal.ts';

export const RIGHTS = ['call', 'put'] as const;
export type Right = (typeof RIGHTS)[number];

export interface OptionTerms {
  readonly right: Right;
  readonly strike: Decimal;
}

export type Moneyness = 'in' | 'at' | 'out';

/** 1 for a call, which gains as the underlying rises, and −1 for a put. */
export const directionOf = (right: Right): 1 | -1 => (right === 'call' ? 1 : -1);

/** How far the option is in the money; negative when out of it. */
export const amountInTheMoney = ({ right, strike }: OptionTerms, underlying: Decimal): Decimal =>
  right === 'call' ? underlying.minus(strike) : strike.minus(underlying);

export const intrinsicValue = (option: OptionTerms, underlying: Decimal): Decimal =>
  Decimal.max(amountInTheMoney(option, underlying), ZERO);

/** Rule 10J02.A: an option that is exactly at the money is not in the money. */
export function moneynessOf(option: OptionTerms, underlying: Decimal): Moneyness {
  const amount = amountInTheMoney(option, underlying);
  if (amount.isZero()) return 'at';
  return amount.isPositive() ? 'in' : 'out';
}

/** A leg without an option is the futures spread, so two such legs also count as the same. */
export const sameOption = (a?: OptionTerms, b?: OptionTerms): boolean =>
  a && b ? a.right === b.right && a.strike.eq(b.strike) : a === b;

export const strikesOf = (legs: readonly { readonly option?: OptionTerms }[]): Decimal[] =>
  distinct(legs.flatMap(({ option }) => (option ? [option.strike] : [])));
