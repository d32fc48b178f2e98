import { directionOf } from '../contracts/option.ts';
import { certainValue } from './certain-value.ts';
import { cumulative, density } from './gaussian.ts';
import type { Greeks, OneFactorInputs } from './model-types.ts';

/** Black (1976), "The pricing of commodity contracts". The forward is positive and lognormal. */
export function blackModel(inputs: OneFactorInputs): Greeks {
  const { right, forward, strike, years, rate, vol } = inputs;
  const rootYears = Math.sqrt(years);
  const deviation = vol * rootYears;
  if (deviation === 0 || strike <= 0) return certainValue(inputs);

  const direction = directionOf(right);
  const upper = Math.log(forward / strike) / deviation + deviation / 2;
  const bell = density(upper);
  const forwardWeight = cumulative(direction * upper, bell);
  const chance = cumulative(direction * (upper - deviation));
  const discount = Math.exp(-rate * years);
  const price = discount * Math.max(0, direction * (forward * forwardWeight - strike * chance));
  const vega = discount * forward * rootYears * bell;
  return {
    price,
    delta: direction * discount * forwardWeight,
    gamma: (discount * bell) / (forward * deviation),
    vega,
    theta: rate * price - (vega * vol) / (2 * years),
  };
}
