// Jäckel (2017), "Implied normal volatility": a rational first guess and one Householder step.

import { directionOf } from '../contracts/option.ts';
import { cumulative, density, DENSITY_AT_ZERO } from './gaussian.ts';
import type { OptionInputs } from './model-types.ts';

export interface QuotedInputs extends OptionInputs {
  readonly forward: number;
  readonly price: number;
}

const TAIL_STARTS = 0.001882039271;
/** Below this share of the distance to the strike, time value is rounding noise. */
const NOISE = 4 * Number.EPSILON;

// prettier-ignore
function firstGuess(share: number): number {
  if (share > TAIL_STARTS) {
    const g = -1 / (share + 0.5);
    const s = g * g;
    const above = 0.032114372355 - s * (0.016969777977 - s * (2.6207332461e-3 - 9.6066952861e-5 * s));
    const below = 1 - s * (0.6635646938 - s * (0.14528712196 - 0.010472855461 * s));
    return g * (DENSITY_AT_ZERO + (s * above) / below);
  }
  const h = Math.sqrt(-Math.log(share));
  return (9.4883409779 - h * (9.6320903635 - h * (0.58556997323 + 2.1464093351 * h)))
    / (1 - h * (0.65174820867 + h * (1.5120247828 + 6.6437847132e-5 * h)));
}

/** How many deviations away the strike is, when time value is this share of its distance. */
function deviationsAway(share: number): number {
  const x = firstGuess(share);
  const bell = density(x);
  const q = (x * (cumulative(x, bell) + share) + bell) / (x * bell) || 0;
  const above = 3 * q * x * x * (2 - q * x * (2 + x * x));
  const below = 6 + q * x * (-12 + x * (6 * q + x * (-6 + q * x * (3 + x * x))));
  return -(x + above / below);
}

/** Zero at the discounted intrinsic value, and undefined below it or with no time left. */
export function impliedNormalVol(inputs: QuotedInputs): number | undefined {
  const { right, forward, strike, years, rate, price } = inputs;
  if (years <= 0) return undefined;
  const amount = directionOf(right) * (forward - strike);
  const timeValue = price * Math.exp(rate * years) - Math.max(0, amount);
  if (Math.abs(timeValue) <= NOISE * Math.max(0, amount)) return 0;
  if (timeValue < 0) return undefined;

  const distance = Math.abs(amount);
  const rootYears = Math.sqrt(years);
  return distance <= NOISE * timeValue
    ? timeValue / (DENSITY_AT_ZERO * rootYears)
    : distance / (deviationsAway(timeValue / distance) * rootYears);
}
