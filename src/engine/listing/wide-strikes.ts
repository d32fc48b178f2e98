import { range } from '../collections.ts';
import type { Product } from '../contracts/products.ts';
import { type Decimal, nearestMultiple, unsignedZero } from '../decimal.ts';
import { canBeStrike, STRIKES_EACH_SIDE } from './ladder.ts';

const DEVIATIONS_EACH_SIDE = 2.5;
const MOST_EACH_SIDE = 15;
const ROUND_MULTIPLES = range(0, 6).flatMap((power) => [1, 2, 5].map((lead) => lead * 10 ** power));

/** Round strikes on the series' step, over about 2.5 standard deviations each way. */
export function wideStrikes(
  product: Product,
  underlying: Decimal,
  step: Decimal,
  deviation: number,
): Decimal[] {
  const steps = (DEVIATIONS_EACH_SIDE * deviation) / step.toNumber();
  const multiple = ROUND_MULTIPLES.find((candidate) => steps / candidate <= MOST_EACH_SIDE) ?? 1;
  const coarse = step.times(multiple);
  const fewest = multiple === 1 ? STRIKES_EACH_SIDE : 1;
  const count = Math.min(MOST_EACH_SIDE, Math.max(fewest, Math.ceil(steps / multiple)));
  const middle = nearestMultiple(underlying, coarse);
  return range(-count, count)
    .map((offset) => unsignedZero(middle.plus(coarse.times(offset))))
    .filter((strike) => canBeStrike(product, strike));
}
