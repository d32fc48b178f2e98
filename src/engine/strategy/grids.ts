import { range } from '../collections.ts';
import type { Commodity } from '../contracts/commodities.ts';
import { isRatio, type Product } from '../contracts/products.ts';
import type { Pair } from '../contracts/underlying.ts';
import { Decimal, nearestMultiple, unsignedZero } from '../decimal.ts';
import { canBeStrike } from '../listing/ladder.ts';
import { deviationOf } from '../valuation/pricer.ts';
import type { SeriesPricing } from '../valuation/series-pricing.ts';

const ROUND_SIZES = range(-3, 4).flatMap((power) =>
  [1, 2, 5].map((lead) => new Decimal(`${lead}e${power}`)),
);
const DEVIATIONS_SHOWN = 2;

/** The smallest round number, in whole ticks, that is at least `size`. */
const roundStep = (size: number, tick: Decimal): Decimal =>
  ROUND_SIZES.find((step) => step.gte(size) && step.gte(tick) && step.mod(tick).isZero()) ?? tick;

const around = (middle: Decimal, step: Decimal, eachSide: number): Decimal[] =>
  range(-eachSide, eachSide).map((offset) => unsignedZero(middle.plus(step.times(offset))));

/** Round levels of the underlying, over about two standard deviations each way. */
export function underlyingLevels(
  { series, underlying, deviation }: SeriesPricing,
  strikeStep: Decimal,
  eachSide: number,
): Decimal[] {
  const step = roundStep((DEVIATIONS_SHOWN * deviation) / eachSide, strikeStep);
  return around(nearestMultiple(underlying, step), step, eachSide).filter((level) =>
    canBeStrike(series.product, level),
  );
}

const FEWEST_DAYS_OF_MOVEMENT = 30;

/**
 * One standard deviation of the underlying. It counts at least 30 days, so that it is still useful
 * near expiry.
 */
export const typicalMove = ({ pricer }: SeriesPricing): number =>
  deviationOf({ ...pricer, days: Math.max(pricer.days, FEWEST_DAYS_OF_MOVEMENT) });

/** Evenly spaced numbers of days, from those that are left now down to zero. */
export const daysLeftSteps = (days: number, count: number): number[] => [
  ...new Set(range(0, count - 1).map((index) => Math.round(days * (1 - index / (count - 1))))),
];

/** A round step for each leg's price, which moves the underlying by about `move`. */
export function legSteps(product: Product, prices: Pair<Decimal>, move: number): Pair<Decimal> {
  const stepOf = (price: Decimal, { tick }: Commodity) => {
    const perMove = isRatio(product) ? price.times(prices.second).div(prices.first).toNumber() : 1;
    return roundStep(move * perMove, tick);
  };
  return {
    first: stepOf(prices.first, product.first),
    second: stepOf(prices.second, product.second),
  };
}

/** Futures prices on both sides of `price`, in ascending order and all above zero. */
export const pricesAround = (price: Decimal, step: Decimal, eachSide: number): Decimal[] =>
  around(price, step, eachSide).filter((level) => level.gt(0));

/** Prices of each leg around its own, in steps that each move the underlying by about `move`. */
export function legLevels(
  product: Product,
  prices: Pair<Decimal>,
  move: number,
  eachSide: number,
): Pair<Decimal[]> {
  const steps = legSteps(product, prices, move);
  return {
    first: pricesAround(prices.first, steps.first, eachSide),
    second: pricesAround(prices.second, steps.second, eachSide),
  };
}
