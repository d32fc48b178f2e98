import type { LegVols } from '../market/assumptions.ts';
import { blackModel } from './black-model.ts';
import type { Greeks, TwoLegInputs, TwoLegValue } from './model-types.ts';

/** The ratio of two lognormal futures is lognormal, with this volatility. */
export const ratioVol = ({ firstVol, secondVol, correlation }: LegVols): number =>
  Math.sqrt((firstVol - secondVol) ** 2 + 2 * (1 - correlation) * firstVol * secondVol);

/** How fast the ratio is expected to grow, since dividing by a random price is convex. */
export const ratioDrift = ({ firstVol, secondVol, correlation }: LegVols): number =>
  secondVol * (secondVol - correlation * firstVol);

/**
 * Black's formula on the ratio's own forward, which is not first ÷ second. Delta and gamma are per
 * point of the ratio, and vega is per unit of the ratio's volatility with its forward held.
 */
export function ratioModel(inputs: TwoLegInputs): Greeks & TwoLegValue {
  const { right, first, second, strike, years, rate } = inputs;
  const drift = ratioDrift(inputs);
  const growth = Math.exp(drift * years);
  const forward = (first / second) * growth;
  const black = blackModel({ right, forward, strike, years, rate, vol: ratioVol(inputs) });
  return {
    price: black.price,
    firstDelta: (black.delta * forward) / first,
    secondDelta: (-black.delta * forward) / second,
    delta: black.delta * growth,
    gamma: black.gamma * growth ** 2,
    vega: black.vega,
    theta: years > 0 ? black.theta - black.delta * forward * drift : 0,
  };
}
