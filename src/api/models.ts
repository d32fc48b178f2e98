import { type Shape, SHAPE_BOUNDS, STARTING_SHAPE } from '../engine/market/shape.ts';
import { carryFormula, type CarryValue } from '../engine/formulas/carry-model.ts';
import {
  impliedNormalVol as implied,
  type QuotedInputs,
} from '../engine/formulas/implied-normal-vol.ts';
import type {
  Greeks,
  OneFactorInputs,
  OptionInputs,
  OptionValue,
  TwoLegInputs,
} from '../engine/formulas/model-types.ts';
import { normalModel as normal } from '../engine/formulas/normal-model.ts';
import { ratioModel as ratio } from '../engine/formulas/ratio-model.ts';
import { twoLegModel as twoLeg, type TwoLegResult } from '../engine/formulas/two-leg-model.ts';
import { numberArgument, refuse } from './arguments.ts';

function checkOption(inputs: OptionInputs | undefined): void {
  if (!inputs) refuse('inputs', 'an object', inputs);
  const right: unknown = inputs.right;
  if (right !== 'call' && right !== 'put') refuse('right', 'call or put', right);
  numberArgument('strike', inputs.strike);
  numberArgument('years', inputs.years, 0);
  numberArgument('rate', inputs.rate);
}

function checkLegs(inputs: TwoLegInputs): TwoLegInputs {
  checkOption(inputs);
  for (const leg of ['first', 'second'] as const) {
    numberArgument(leg, inputs[leg]);
    if (inputs[leg] <= 0) refuse(leg, 'a price above zero', inputs[leg]);
  }
  numberArgument('firstVol', inputs.firstVol, 0);
  numberArgument('secondVol', inputs.secondVol, 0);
  numberArgument('correlation', inputs.correlation, -1, 1);
  return inputs;
}

function checkOneFactor(inputs: OneFactorInputs): OneFactorInputs {
  checkOption(inputs);
  numberArgument('forward', inputs.forward);
  numberArgument('vol', inputs.vol, 0);
  return inputs;
}

/**
 * Bachelier's model. Vega is per unit of `vol`, and theta per year.
 *
 * @param inputs `forward`, `strike` and `vol` (a year) are in price units; a `rate` of 0.04 is 4%.
 */
export const normalModel = (inputs: OneFactorInputs): Greeks => normal(checkOneFactor(inputs));

/**
 * The carry model, in which a spread has fat tails and is likelier to rise far than to fall far.
 * `chance` is that of expiring in the money.
 *
 * @param inputs As for `normalModel`, whose price at the money it matches. `tails` (0.05 to 2.5) and
 * `skew` (−4 to 4) are 0.75 by default.
 */
export function carryModel(inputs: OneFactorInputs & Partial<Shape>): CarryValue {
  checkOneFactor(inputs);
  const { tails = STARTING_SHAPE.tails, skew = STARTING_SHAPE.skew } = inputs;
  numberArgument('tails', tails, ...SHAPE_BOUNDS.tails);
  numberArgument('skew', skew, ...SHAPE_BOUNDS.skew);
  return carryFormula({ tails, skew })(inputs);
}

/**
 * The normal model's volatility for a premium. Undefined where none exists: below the discounted
 * intrinsic value, or with no time left.
 *
 * @param inputs As for `normalModel`, with the option's `price` in place of `vol`.
 */
export function impliedNormalVol(inputs: QuotedInputs): number | undefined {
  checkOption(inputs);
  numberArgument('forward', inputs.forward);
  numberArgument('price', inputs.price);
  return implied(inputs);
}

/**
 * An option on first − second, with both legs lognormal.
 *
 * @param inputs `first` and `second` are the legs' prices; a `firstVol` of 0.2 is 20% a year.
 */
export const twoLegModel = (inputs: TwoLegInputs): TwoLegResult => twoLeg(checkLegs(inputs));

/**
 * An option on first ÷ second, with both legs lognormal.
 *
 * @param inputs As for `twoLegModel`, with `strike` as a ratio.
 */
export const ratioModel = (inputs: TwoLegInputs): OptionValue => ratio(checkLegs(inputs));
