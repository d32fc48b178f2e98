import { directionOf } from '../contracts/option.ts';
import type { Greeks, OneFactorInputs } from './model-types.ts';

/**
 * An option with no time or no volatility left is worth its discounted intrinsic value. Exactly at
 * the money, its delta is taken as zero.
 */
export function certainValue({
  right,
  forward,
  strike,
  years,
  rate,
}: Omit<OneFactorInputs, 'vol'>): Greeks {
  const direction = directionOf(right);
  const amount = direction * (forward - strike);
  if (amount <= 0) return { price: 0, delta: 0, gamma: 0, vega: 0, theta: 0 };
  const discount = Math.exp(-rate * years);
  const price = discount * amount;
  return {
    price,
    delta: direction * discount,
    gamma: 0,
    vega: 0,
    theta: years > 0 ? rate * price : 0,
  };
}
