import { isRatio } from '../../contracts/products.ts';
import { twoLegInputs } from '../../formulas/conditions.ts';
import {
  equivalentNormalVol,
  matchingLegs,
  type MatchedLegs,
} from '../../formulas/matching-legs.ts';
import type { OptionValue, TwoLegInputs } from '../../formulas/model-types.ts';
import { twoLegModel } from '../../formulas/two-leg-model.ts';
import type { Model, ModelDefinition, ModelEvidence } from './model.ts';
import { smiledModel } from './smiled.ts';

/** The step of a finite difference, as a share of the value that it moves. */
const BUMP = 1e-3;

const ADJUSTMENTS = {
  second:
    'No correlation matches the normal model here, so the second leg’s volatility was adjusted.',
  both: 'No correlation matches the normal model here, so both legs’ volatilities were scaled.',
};

/** Delta and gamma are for a move in the first leg, and vega for both legs' volatilities in step. */
function withGreeks(inputs: TwoLegInputs, vol: number): OptionValue {
  const { first, firstVol, secondVol, years, rate } = inputs;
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

/** The user's own legs, or those that match the normal model at the money. */
function chooseLegs(evidence: ModelEvidence): MatchedLegs & Pick<Model, 'vol' | 'source'> {
  const { today, settings, legs } = evidence;
  if (settings.legs) return { legs, vol: equivalentNormalVol(today, legs), source: 'entered' };
  const { vol, source } = smiledModel(evidence);
  return { ...matchingLegs(today, legs, vol), vol, source };
}

export const TWO_LEG: ModelDefinition = {
  name: 'Two-leg',
  note: 'Each futures price is lognormal, and the two are correlated. Until you enter their volatilities or their correlation, these are set so that the premium at the money matches the normal model’s.',
  suits: (product) => !isRatio(product),
  usesLegs: true,
  build(evidence) {
    const { legs, vol, source, adjusted } = chooseLegs(evidence);
    const value: Model['value'] = (at, right, strike) =>
      at.days * vol * at.volScale > 0
        ? withGreeks(twoLegInputs(at, legs, right, strike), vol * at.volScale)
        : evidence.formula.value(at, right, strike, 0);
    return {
      vol,
      source,
      settings: { legs },
      adjustment: adjusted && ADJUSTMENTS[adjusted],
      volAt: () => vol,
      value,
      price: (at, right, strike) =>
        at.days > 0
          ? twoLegModel(twoLegInputs(at, legs, right, strike)).price
          : value(at, right, strike).price,
      chanceAbove: (at, level) => twoLegModel(twoLegInputs(at, legs, 'call', level)).chance,
    };
  },
};
