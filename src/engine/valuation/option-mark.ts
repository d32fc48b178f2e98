import { type Price, premiumFor, priceInUnits } from '../contracts/premium.ts';
import type { Product } from '../contracts/products.ts';

/** An option's mark on the trade date, beside what its formula gives. */
export interface OptionMark {
  readonly price: Price;
  /** The mark less the formula's value, in price units. It is under half a tick unless a quote says otherwise. */
  readonly gap: number;
  /** Calendar days from the trade date to expiry. */
  readonly days: number;
}

/** An option is marked at its quote or, without one, at the formula's value on the tick. */
export function optionMark(
  product: Product,
  { value, days, quote }: { value: number; days: number; quote?: Price },
): OptionMark {
  const price = quote ?? premiumFor(value, product);
  return { price, gap: priceInUnits(price, product.dollarsPerUnit) - value, days };
}

/** The share of a mark's gap that is still open with this many days left. It closes evenly by expiry. */
export const shareOfGap = ({ days }: OptionMark, daysLeft: number): number =>
  Math.min(1, daysLeft / Math.max(1, days));

/**
 * What an option is worth in a scenario in which its formula gives `value`: its mark, plus the change
 * in the formula's value. The gap is carried as money, so rounding to the tick never becomes
 * volatility, and a scenario that changes nothing gives the mark itself.
 */
export const fromMark = (mark: OptionMark, value: number, daysLeft: number): number =>
  Math.max(0, value + mark.gap * shareOfGap(mark, daysLeft));
