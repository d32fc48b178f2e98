// The trade quotes an option's volatility through a simple formula, whichever model priced it:
// Bachelier's for a spread, and Black's for the ratio. Implied volatilities, and the deltas that
// count against position limits, come from these.

import type { Right } from '../contracts/option.ts';
import { isRatio, type Product } from '../contracts/products.ts';
import type { LegVols } from '../market/assumptions.ts';
import { fail, ok, type Result } from '../result.ts';
import { type Conditions, oneFactorInputs, yearsOf } from './conditions.ts';
import { cumulative } from './gaussian.ts';
import { impliedNormalVol } from './implied-normal-vol.ts';
import type { OptionValue } from './model-types.ts';
import { normalModel } from './normal-model.ts';
import { lognormalRatio, ratioDrift } from './ratio-model.ts';
import { solve } from './solve.ts';

export interface Quoted {
  readonly right: Right;
  readonly strike: number;
  readonly price: number;
}

/** Each `vol` is used as given. The caller has already applied the conditions' `volScale`. */
export interface QuotingFormula {
  readonly value: (at: Conditions, right: Right, strike: number, vol: number) => OptionValue;
  readonly impliedVol: (at: Conditions, quoted: Quoted) => Result<number>;
  /** The underlying's expected value at expiry. */
  readonly forward: (at: Conditions) => number;
  /** One standard deviation of the underlying at expiry, in its own units. */
  readonly deviation: (at: Conditions, vol: number) => number;
  readonly chanceAbove: (at: Conditions, level: number, vol: number) => number;
}

export const NO_TIME = 'On expiry day a premium has no time value, so it implies no volatility.';
const BELOW_INTRINSIC = 'No volatility gives a premium below the discounted intrinsic value.';

const HIGHEST_LOGNORMAL_VOL = 10;

export function impliedLognormalVol(
  priceAt: (vol: number) => number,
  price: number,
): Result<number> {
  const vol = solve((tried) => priceAt(tried) - price, 0, HIGHEST_LOGNORMAL_VOL);
  if (vol !== undefined) return ok(vol);
  return fail(
    priceAt(0) > price ? BELOW_INTRINSIC : 'No volatility up to 1,000% gives so high a premium.',
  );
}

const SPREAD_FORMULA: QuotingFormula = {
  value(at, right, strike, vol) {
    const greeks = normalModel(oneFactorInputs(at, right, strike, vol));
    const { price, delta, gamma, vega, theta } = greeks;
    return { price, delta, gamma, vega, theta, firstDelta: delta, secondDelta: 0 - delta };
  },
  impliedVol(at, { right, strike, price }) {
    if (at.days === 0) return fail(NO_TIME);
    const { underlying: forward, rate } = at;
    const vol = impliedNormalVol({ right, strike, price, forward, rate, years: yearsOf(at) });
    return vol === undefined ? fail(BELOW_INTRINSIC) : ok(vol);
  },
  forward: ({ underlying }) => underlying,
  deviation: (at, vol) => vol * Math.sqrt(yearsOf(at)),
  chanceAbove: (at, level, vol) =>
    cumulative((at.underlying - level) / (vol * Math.sqrt(yearsOf(at)))),
};

/** 10M01.B: the ratio is rounded only where it settles. */
const ratioOf = ({ first, second, underlying, days }: Conditions): number =>
  days > 0 ? first / second : underlying;

/**
 * The legs' volatilities serve only to set the ratio's forward, which a strike's volatility does
 * not change.
 */
function ratioFormula(legs: LegVols): QuotingFormula {
  const drift = ratioDrift(legs);
  const forward = (at: Conditions) => ratioOf(at) * Math.exp(drift * yearsOf(at));
  const value: QuotingFormula['value'] = (at, right, strike, vol) => {
    const { second, rate } = at;
    const years = yearsOf(at);
    return lognormalRatio({ right, ratio: ratioOf(at), second, strike, years, rate, vol, drift });
  };
  return {
    value,
    forward,
    impliedVol: (at, { right, strike, price }) =>
      at.days === 0
        ? fail(NO_TIME)
        : impliedLognormalVol((vol) => value(at, right, strike, vol).price, price),
    deviation: (at, vol) => at.underlying * vol * Math.sqrt(yearsOf(at)),
    chanceAbove(at, level, vol) {
      if (level <= 0) return 1;
      const deviation = vol * Math.sqrt(yearsOf(at));
      return cumulative(Math.log(forward(at) / level) / deviation - deviation / 2);
    },
  };
}

export const quotingFormula = (product: Product, legs: LegVols): QuotingFormula =>
  isRatio(product) ? ratioFormula(legs) : SPREAD_FORMULA;
