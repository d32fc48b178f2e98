import type { Right } from '../contracts/option.ts';
import { isRatio } from '../contracts/products.ts';
import type { LegVols } from '../market/assumptions.ts';
import { fail, ok, type Result } from '../result.ts';
import { impliedNormalVol } from './implied-normal-vol.ts';
import { priceOption, twoLegInputs } from './option-value.ts';
import { type Conditions, yearsOf } from './pricer.ts';
import { ratioModel } from './ratio-model.ts';
import { solve } from './solve.ts';
import { twoLegModel } from './two-leg-model.ts';

export interface Quoted {
  readonly right: Right;
  readonly strike: number;
  readonly price: number;
}

const HIGHEST_RATIO_VOL = 10;
const NO_TIME = 'With no time left, a premium does not depend on the model.';
const BELOW_INTRINSIC = 'No volatility gives a premium below the discounted intrinsic value.';

function impliedRatioVol(conditions: Conditions, legs: LegVols, quoted: Quoted): Result<number> {
  const excess = (vol: number) =>
    priceOption(
      { ...conditions, model: { kind: 'ratio', vol, smile: [], legs } },
      quoted.right,
      quoted.strike,
    ) - quoted.price;
  const vol = solve(excess, 0, HIGHEST_RATIO_VOL);
  if (vol !== undefined) return ok(vol);
  return fail(
    excess(0) > 0 ? BELOW_INTRINSIC : 'No volatility up to 1,000% gives so high a premium.',
  );
}

/** A spread's normal volatility, or the ratio's lognormal one on the forward that `legs` give it. */
export function impliedVol(conditions: Conditions, legs: LegVols, quoted: Quoted): Result<number> {
  if (conditions.days === 0) return fail(NO_TIME);
  if (isRatio(conditions.series.product)) return impliedRatioVol(conditions, legs, quoted);
  const { underlying: forward, rate } = conditions;
  const vol = impliedNormalVol({ ...quoted, forward, rate, years: yearsOf(conditions) });
  return vol === undefined ? fail(BELOW_INTRINSIC) : ok(vol);
}

/** The correlation at which the two legs, with their volatilities as given, make this premium. */
export function impliedCorrelation(
  conditions: Conditions,
  legs: LegVols,
  { right, strike, price }: Quoted,
): Result<number> {
  if (conditions.days === 0) return fail(NO_TIME);
  if (legs.firstVol * legs.secondVol === 0) {
    return fail('Correlation has no effect while a leg has no volatility.');
  }
  const model = isRatio(conditions.series.product) ? ratioModel : twoLegModel;
  const excess = (correlation: number) =>
    model(twoLegInputs(conditions, { ...legs, correlation }, right, strike)).price - price;
  const correlation = solve(excess, -1, 1);
  if (correlation !== undefined) return ok(correlation);
  return fail(
    excess(1) > 0
      ? 'Even a correlation of 1 gives a higher premium at these leg volatilities.'
      : 'Even a correlation of −1 gives a lower premium at these leg volatilities.',
  );
}
