import { memoizeWeakly, range } from '../collections.ts';
import { ascending, Decimal, nearestMultiple } from '../decimal.ts';
import { solve } from '../formulas/solve.ts';
import { chanceOfProfit } from '../strategy/draft-value.ts';
import { type Holding, payoffProfile, profitableStretches } from '../strategy/payoff.ts';
import { chanceAbove } from '../valuation/pricer.ts';
import type { SeriesPricing } from '../valuation/series-pricing.ts';
import { type Roll, signOf } from './roll.ts';
import { carryAt, carryFromProfit, dollarsPerPoint, rollingNow, type Way } from './ways.ts';

/** The results that a way can have. Each level is the carry earned or paid for one unit. */
export interface WayResult {
  readonly way: Way;
  /** A short hedger's floor, or the most that a long pays. It is infinite where there is no bound. */
  readonly worst: Decimal;
  readonly best: Decimal;
  /** The 5th, 50th and 95th percentiles, on the premium tick. */
  readonly likely: { readonly low: Decimal; readonly middle: Decimal; readonly high: Decimal };
  /** The stretches of the spread at expiry in which it does better than a roll today. */
  readonly betterAt: ReturnType<typeof profitableStretches>;
  readonly chanceOfBetter: number;
}

/** No model puts one chance in a hundred further than this many standard deviations away. */
const FURTHEST_DEVIATIONS = 20;

/** Far finer than a tick, and short enough that the payoff at each level is exact. */
const PERCENTILE_DECIMALS = 6;

/** The spread at expiry, at each percentile from the 1st to the 99th. */
const spreadPercentiles = memoizeWeakly(({ pricer, deviation }: SeriesPricing): Decimal[] => {
  const reach = FURTHEST_DEVIATIONS * deviation;
  return range(1, 99).map((percent) => {
    const excess = (level: number) => 1 - chanceAbove(pricer, level) - percent / 100;
    const level = solve(excess, pricer.underlying - reach, pricer.underlying + reach);
    return new Decimal(level ?? pricer.underlying).toDecimalPlaces(PERCENTILE_DECIMALS);
  });
});

/** The holdings, with their profit counted from a carry of `level` instead of today's. */
function countedFrom(roll: Roll, way: Way, level: Decimal): Holding[] {
  const aboveToday = level.plus(roll.pricing.underlying);
  const cost = aboveToday.times(signOf(roll.side)).times(dollarsPerPoint(roll, way));
  return [...way.holdings, { quantity: 0, cost }];
}

/** What a roll today earns or pays, after its fee. */
export const carryNow = (roll: Roll): Decimal =>
  carryAt(roll, rollingNow(roll), roll.pricing.underlying);

export function wayResult(roll: Roll, way: Way): WayResult {
  const { pricing } = roll;
  const { product } = pricing.series;
  const { maxLoss, maxProfit } = payoffProfile(product, way.holdings);
  const worst = carryFromProfit(roll, way, maxLoss);
  const best = carryFromProfit(roll, way, maxProfit);

  // Sorting makes these the way's own percentiles, even for a draft that both rises and falls.
  const carries = spreadPercentiles(pricing)
    .map((spread) => carryAt(roll, way, spread))
    .sort(ascending);
  const percentile = (percent: number): Decimal => {
    const result = carries[percent - 1] ?? worst;
    // A floor, a cap or a certain result is exact, and only a model's estimate is rounded.
    const isExact = pricing.deviation === 0 || result.eq(worst) || result.eq(best);
    const onTick = nearestMultiple(result, product.premiumTick);
    return isExact ? result : onTick.clamp(Decimal.min(worst, best), Decimal.max(worst, best));
  };

  const againstNow = countedFrom(roll, way, carryNow(roll));
  return {
    way,
    worst,
    best,
    likely: { low: percentile(5), middle: percentile(50), high: percentile(95) },
    betterAt: profitableStretches(product, againstNow),
    chanceOfBetter: chanceOfProfit(pricing, againstNow),
  };
}

/** The chance that a short hedger earns at least `cost`, or that a long pays no more than it. */
export function chanceOfCovering(roll: Roll, way: Way, cost: Decimal): number {
  // Breaking even covers the cost, so this is all but the chance that the other side profits.
  const otherSide = countedFrom(roll, way, cost).map((holding) => ({
    option: holding.option,
    quantity: -holding.quantity,
    cost: holding.cost.neg(),
    entry: holding.entry?.neg(),
  }));
  return 1 - chanceOfProfit(roll.pricing, otherSide);
}
