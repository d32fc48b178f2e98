import { directionOf } from '../contracts/option.ts';
import { certainValue } from './certain-value.ts';
import { cumulative, density } from './gaussian.ts';
import type { Greeks, OneFactorInputs } from './model-types.ts';

/** Bachelier (1900), "Théorie de la spéculation". `vol` is in price units a year. */
export function normalModel(inputs: OneFactorInputs): Greeks {
  const { right, forward, strike, years, rate, vol } = inputs;
  const rootYears = Math.sqrt(years);
  const deviation = vol * rootYears;
  if (deviation === 0) return certainValue(inputs);

  const direction = directionOf(right);
  const amount = direction * (forward - strike);
  const distance = amount / deviation;
  const bell = density(distance);
  const chance = cumulative(distance, bell);
  const discount = Math.exp(-rate * years);
  // Far out of the money the two terms nearly cancel, and rounding could leave a negative price.
  const price = discount * Math.max(0, amount * chance + deviation * bell);
  const vega = discount * rootYears * bell;
  return {
    price,
    delta: direction * discount * chance,
    gamma: (discount * bell) / deviation,
    vega,
    theta: rate * price - (vega * vol) / (2 * years),
  };
}
