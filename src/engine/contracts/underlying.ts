import { Decimal, unsignedZero } from '../decimal.ts';
import { isRatio, type Product } from './products.ts';

const RATIO_DECIMALS = 3;

/** A value for each of a series' two futures. */
export interface Pair<Value> {
  readonly first: Value;
  readonly second: Value;
}

export function underlyingOf(product: Product, { first, second }: Pair<Decimal>): Decimal {
  // Rule 10M01.B rounds to the nearest 0.001. It does not say how to round a tie, so we round it up.
  return isRatio(product)
    ? first.div(second).toDecimalPlaces(RATIO_DECIMALS, Decimal.ROUND_HALF_UP)
    : unsignedZero(first.minus(second));
}

/** The smallest step by which the spread or ratio can move. */
export const underlyingTick = (product: Product): Decimal =>
  isRatio(product) ? new Decimal(10).pow(-RATIO_DECIMALS) : product.first.tick;

export const underlyingName = (product: Product): string => (isRatio(product) ? 'Ratio' : 'Spread');

export const operatorOf = (product: Product): string => (isRatio(product) ? '÷' : '−');
