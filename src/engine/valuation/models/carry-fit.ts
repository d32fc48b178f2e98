import { minBy } from '../../collections.ts';
import { carryFormula } from '../../formulas/carry-model.ts';
import { type Conditions, oneFactorInputs, outOfTheMoneyAt } from '../../formulas/conditions.ts';
import { leastSquares } from '../../formulas/least-squares.ts';
import { type Shape, SHAPE_BOUNDS, STARTING_SHAPE } from '../../market/shape.ts';
import type { ModelEvidence } from './model.ts';

/**
 * In the fit, moving the tails or the skew by 1 is penalised as much as missing one premium by this
 * share.
 */
const PULL = 0.05;

export interface CarryFit {
  /**
   * The volatility at the money, carried from the quotes' day and prices to the present ones. It
   * changes with the square root of the starting volatility, because real premiums change less than
   * the starting volatility does.
   */
  readonly volAt: (at: Conditions) => number;
  readonly shape: Shape;
}

const within = (value: number, [least, most]: readonly [number, number]): number =>
  Math.min(Math.max(value, least), most);

/**
 * Least squares on each quote's miss as a share of its time value. A tick is added to both sides,
 * so that rounding in the smallest premiums does not decide the fit. A light pull toward the
 * starting shape leaves one quote to set the volatility alone. A shape that the user entered is kept.
 */
export function fitCarry(evidence: ModelEvidence): CarryFit | undefined {
  const { quotes, settings, startingVolAt, formula } = evidence;
  const scaleAt = (at: Conditions) => Math.sqrt(startingVolAt(at));
  const targets = quotes.map(({ at, strike, vol }) => {
    const right = outOfTheMoneyAt(at, strike);
    const tick = at.series.product.premiumTick.toNumber();
    const { price } = formula.value(at, right, strike, vol);
    return { at, right, strike, vol, tick, price, scale: scaleAt(at) };
  });
  const nearest = minBy(targets, ({ at, strike }) => Math.abs(strike - at.underlying));
  if (!nearest) return undefined;

  const fitAt = ([logLevel = 0, tails = 0, skew = 0]: readonly number[]) => ({
    level: Math.exp(logLevel),
    shape: settings.shape ?? {
      tails: within(tails, SHAPE_BOUNDS.tails),
      skew: within(skew, SHAPE_BOUNDS.skew),
    },
  });

  function missesAt(parameters: readonly number[]): number[] {
    const [, tails = 0, skew = 0] = parameters;
    const { level, shape } = fitAt(parameters);
    const valueOf = carryFormula(shape);
    const misses = targets.map(({ at, right, strike, tick, scale, price }) => {
      const model = valueOf(oneFactorInputs(at, right, strike, level * scale));
      return Math.log((model.price + tick) / (price + tick));
    });
    return [...misses, PULL * (tails - STARTING_SHAPE.tails), PULL * (skew - STARTING_SHAPE.skew)];
  }

  const start = [Math.log(nearest.vol / nearest.scale), STARTING_SHAPE.tails, STARTING_SHAPE.skew];
  const { level, shape } = fitAt(leastSquares(missesAt, start));
  return { shape, volAt: (at) => level * scaleAt(at) };
}
