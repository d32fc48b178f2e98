import { minBy } from '../../collections.ts';
import { type Shape, SHAPE_BOUNDS, STARTING_SHAPE } from '../../market/shape.ts';
import { carryFormula } from '../../formulas/carry-model.ts';
import { oneFactorInputs, outOfTheMoneyAt } from '../../formulas/conditions.ts';
import { leastSquares } from '../../formulas/least-squares.ts';
import type { ModelEvidence } from './model.ts';

/** Moving tails or skew by 1 costs as much as missing one premium by this share. */
const PULL = 0.05;

export interface CarryFit {
  /** The volatility as a multiple of the starting one, which is how it carries on to later days. */
  readonly multiple: number;
  readonly shape: Shape;
}

const within = (value: number, [least, most]: readonly [number, number]): number =>
  Math.min(Math.max(value, least), most);

const fitAt = ([logMultiple = 0, tails = 0, skew = 0]: readonly number[]): CarryFit => ({
  multiple: Math.exp(logMultiple),
  shape: { tails: within(tails, SHAPE_BOUNDS.tails), skew: within(skew, SHAPE_BOUNDS.skew) },
});

/**
 * Least squares on each quote's miss as a share of its time value. A tick is added to both sides,
 * so that rounding in the smallest premiums does not decide the fit. A light pull toward the
 * starting shape leaves one quote to set the volatility alone. There is no fit without a quote.
 */
export function fitCarry({ quotes, startingVolAt, formula }: ModelEvidence): CarryFit | undefined {
  if (quotes.length === 0) return undefined;
  const targets = quotes.map(({ at, strike, vol }) => {
    const right = outOfTheMoneyAt(at, strike);
    const tick = at.series.product.premiumTick.toNumber();
    const startingVol = startingVolAt(at);
    return {
      at,
      right,
      strike,
      tick,
      startingVol,
      multiple: vol / startingVol,
      price: formula.value(at, right, strike, vol).price,
    };
  });

  function missesAt(parameters: readonly number[]): number[] {
    const [, tails = 0, skew = 0] = parameters;
    const { multiple, shape } = fitAt(parameters);
    const valueOf = carryFormula(shape);
    const misses = targets.map(({ at, right, strike, tick, startingVol, price }) => {
      const model = valueOf(oneFactorInputs(at, right, strike, multiple * startingVol));
      return Math.log((model.price + tick) / (price + tick));
    });
    return [...misses, PULL * (tails - STARTING_SHAPE.tails), PULL * (skew - STARTING_SHAPE.skew)];
  }

  const nearest = minBy(targets, ({ at, strike }) => Math.abs(strike - at.underlying));
  return fitAt(
    leastSquares(missesAt, [
      Math.log(nearest?.multiple ?? 1),
      STARTING_SHAPE.tails,
      STARTING_SHAPE.skew,
    ]),
  );
}
