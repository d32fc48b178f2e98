import { directionOf } from '../contracts/option.ts';
import { certainValue } from './certain-value.ts';
import { exerciseChances } from './exercise-chances.ts';
import type { TwoLegInputs, TwoLegValue } from './model-types.ts';

export interface TwoLegResult extends TwoLegValue {
  /** The chance of expiring in the money. */
  readonly chance: number;
}

/** An option on first − second, where both futures are lognormal and correlated. */
export function twoLegModel(inputs: TwoLegInputs): TwoLegResult {
  const { right, first, second, strike, years, rate, firstVol, secondVol, correlation } = inputs;
  const firstDeviation = firstVol * Math.sqrt(years);
  const secondDeviation = secondVol * Math.sqrt(years);
  const inLockstep = correlation === 1 && first === second && firstVol === secondVol;
  if (inLockstep || firstDeviation + secondDeviation === 0) {
    const { price, delta } = certainValue({ right, forward: first - second, strike, years, rate });
    return { price, firstDelta: delta, secondDelta: 0 - delta, chance: Number(price > 0) };
  }

  // With a negative strike, a call on first − second equals a put on second − first at the opposite
  // strike.
  const swapped = strike < 0;
  const { plain, byFirst, bySecond } = exerciseChances({
    first: swapped ? second : first,
    second: swapped ? first : second,
    strike: Math.abs(strike),
    firstDeviation: swapped ? secondDeviation : firstDeviation,
    secondDeviation: swapped ? firstDeviation : secondDeviation,
    correlation,
  });
  const ours = (chance: number) => ((right === 'call') === swapped ? 1 - chance : chance);
  const signedDiscount = directionOf(right) * Math.exp(-rate * years);
  const firstDelta = signedDiscount * ours(swapped ? bySecond : byFirst);
  const secondDelta = -signedDiscount * ours(swapped ? byFirst : bySecond);
  const chance = ours(plain);
  const price = first * firstDelta + second * secondDelta - signedDiscount * strike * chance;
  return { price: Math.max(0, price), firstDelta, secondDelta, chance };
}
