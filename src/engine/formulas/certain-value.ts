import { directionOf } from '../contracts/option.ts';
import type { Greeks, OneFactorInputs } from './model-types.ts';

/** With no time or no volatility left: the discounted intrinsic value, and no delta at the money. */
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
