import type { Right } from '../contracts/option.ts';
import type { LegVols } from '../market/assumptions.ts';
import { certainValue } from './certain-value.ts';
import type { Greeks, OptionValue, TwoLegInputs } from './model-types.ts';
import { normalModel } from './normal-model.ts';
import { type Conditions, type Pricer, volAt, yearsOf } from './pricer.ts';
import { lognormalRatio, ratioDrift } from './ratio-model.ts';
import { twoLegModel } from './two-leg-model.ts';

/** Of a finite difference, as a share of what it moves. */
const BUMP = 1e-3;

export function twoLegInputs(
  conditions: Conditions,
  legs: LegVols,
  right: Right,
  strike: number,
): TwoLegInputs {
  const { first, second, rate } = conditions;
  const { firstVol, secondVol, correlation } = legs;
  const years = yearsOf(conditions);
  return { right, first, second, strike, years, rate, firstVol, secondVol, correlation };
}

/** 10M01.B: the ratio is rounded only where it settles. */
export const ratioOf = ({ first, second, underlying, days }: Conditions): number =>
  days > 0 ? first / second : underlying;

function onSpread({ price, delta, gamma, vega, theta }: Greeks): OptionValue {
  return { price, delta, gamma, vega, theta, firstDelta: delta, secondDelta: 0 - delta };
}

/** Delta and gamma are for a move in the first leg, and vega for both legs' volatilities in step. */
function twoLegValue(pricer: Pricer, right: Right, strike: number): OptionValue {
  const inputs = twoLegInputs(pricer, pricer.model.legs, right, strike);
  const { first, firstVol, secondVol, years, rate } = inputs;
  const { vol } = pricer.model;
  const { price, firstDelta, secondDelta } = twoLegModel(inputs);

  const step = BUMP * Math.min(first, vol * Math.sqrt(years));
  const deltaAt = (moved: number) => twoLegModel({ ...inputs, first: moved }).firstDelta;
  const priceAt = (scale: number) =>
    twoLegModel({ ...inputs, firstVol: firstVol * scale, secondVol: secondVol * scale }).price;
  const gamma = (deltaAt(first + step) - deltaAt(first - step)) / (2 * step);
  const vega = (priceAt(1 + BUMP) - priceAt(1 - BUMP)) / (2 * BUMP * vol);
  // Time enters only through the discount and through vol × √years.
  const theta = rate * price - (vega * vol) / (2 * years);
  return { price, delta: firstDelta, gamma, vega, theta, firstDelta, secondDelta };
}

export function valueOption(pricer: Pricer, right: Right, strike: number): OptionValue {
  const { model, underlying: forward, second, rate } = pricer;
  const years = yearsOf(pricer);
  const vol = volAt(model, strike);
  switch (model.kind) {
    case 'normal':
      return onSpread(normalModel({ right, forward, strike, years, rate, vol }));
    case 'ratio': {
      const [ratio, drift] = [ratioOf(pricer), ratioDrift(model.legs)];
      return lognormalRatio({ right, ratio, second, strike, years, rate, vol, drift });
    }
    case 'two-leg':
      return years > 0 && model.vol > 0
        ? twoLegValue(pricer, right, strike)
        : onSpread(certainValue({ right, forward, strike, years, rate }));
  }
}

/** The price alone, which spares the two-leg model its finite differences. */
export const priceOption = (pricer: Pricer, right: Right, strike: number): number =>
  pricer.model.kind === 'two-leg' && pricer.days > 0
    ? twoLegModel(twoLegInputs(pricer, pricer.model.legs, right, strike)).price
    : valueOption(pricer, right, strike).price;

/** The same pricer without the two-leg model, whose delta the position limits do not use. */
export const oneFactor = (pricer: Pricer): Pricer =>
  pricer.model.kind === 'two-leg'
    ? { ...pricer, model: { ...pricer.model, kind: 'normal' } }
    : pricer;
