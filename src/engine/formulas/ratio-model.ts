import type { LegVols } from '../market/assumptions.ts';
import { blackModel } from './black-model.ts';
import type { OptionInputs, OptionValue, TwoLegInputs } from './model-types.ts';

/** The ratio of two lognormal futures is lognormal, with this volatility. */
export const ratioVol = ({ firstVol, secondVol, correlation }: LegVols): number =>
  Math.sqrt((firstVol - secondVol) ** 2 + 2 * (1 - correlation) * firstVol * secondVol);

/** How fast the ratio is expected to grow, since dividing by a random price is convex. */
export const ratioDrift = ({ firstVol, secondVol, correlation }: LegVols): number =>
  secondVol * (secondVol - correlation * firstVol);

interface RatioInputs extends OptionInputs {
  readonly ratio: number;
  readonly second: number;
  readonly vol: number;
  readonly drift: number;
}

/**
 * Black's formula on the ratio's own forward, which is not first ÷ second. Delta and gamma are per
 * point of the ratio, and vega is per unit of the ratio's volatility with its forward held.
 */
export function lognormalRatio(inputs: RatioInputs): OptionValue {
  const { right, ratio, second, strike, years, rate, vol, drift } = inputs;
  const growth = Math.exp(drift * years);
  const forward = ratio * growth;
  const black = blackModel({ right, forward, strike, years, rate, vol });
  const delta = black.delta * growth;
  return {
    price: black.price,
    firstDelta: delta / second,
    secondDelta: (0 - delta * ratio) / second,
    delta,
    gamma: black.gamma * growth ** 2,
    vega: black.vega,
    theta: years > 0 ? black.theta - black.delta * forward * drift : 0,
  };
}

export const ratioModel = (inputs: TwoLegInputs): OptionValue =>
  lognormalRatio({
    ...inputs,
    ratio: inputs.first / inputs.second,
    vol: ratioVol(inputs),
    drift: ratioDrift(inputs),
  });
