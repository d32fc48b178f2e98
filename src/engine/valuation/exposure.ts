import { getOrAdd } from '../collections.ts';
import type { Contract } from '../contracts/contract.ts';
import { isRatio } from '../contracts/products.ts';
import type { Series } from '../contracts/series.ts';
import type { Pair } from '../contracts/underlying.ts';
import { Decimal, ZERO } from '../decimal.ts';

/**
 * Futures equivalents in one month. Options are kept apart from futures, because the spread
 * allowance treats them more generously.
 */
export interface Exposure {
  readonly contract: Contract;
  readonly futures: Decimal;
  readonly options: Decimal;
}

/**
 * Each lot's factor is rounded to this many decimals, so that later sums are exact and do not
 * depend on their order.
 */
const FACTOR_DECIMALS = 12;

export const factorOf = (value: Decimal | number): Decimal =>
  new Decimal(value).toDecimalPlaces(FACTOR_DECIMALS);

export const inFutures = (contract: Contract, futures: Decimal): Exposure => ({
  contract,
  futures,
  options: ZERO,
});

export const inOptions = (contract: Contract, options: Decimal): Exposure => ({
  contract,
  futures: ZERO,
  options,
});

export const netOf = ({ futures, options }: Exposure): Decimal => futures.plus(options);

export const scaled = (exposures: readonly Exposure[], lots: number): Exposure[] =>
  exposures.map(({ contract, futures, options }) => ({
    contract,
    futures: futures.times(lots),
    options: options.times(lots),
  }));

/** One exposure for each month. */
export function netted(exposures: Iterable<Exposure>): Exposure[] {
  const months = new Map<Contract, Exposure>();
  for (const { contract, futures, options } of exposures) {
    const total = getOrAdd(months, contract, () => inFutures(contract, ZERO));
    months.set(contract, {
      contract,
      futures: total.futures.plus(futures),
      options: total.options.plus(options),
    });
  }
  return [...months.values()];
}

/**
 * What one long option counts for, by our reading of 01.F: a spread option counts +delta in its
 * first leg and −delta in its second, and the ratio option as the futures that would hedge it.
 */
export function optionEquivalents(
  series: Series,
  delta: number,
  prices: Pair<Decimal>,
): Exposure[] {
  const { product, first, second } = series;
  if (!isRatio(product))
    return [inOptions(first, factorOf(delta)), inOptions(second, factorOf(-delta))];

  const dollarsPerCent = product.dollarsPerUnit.times(delta).div(prices.second);
  const ratio = prices.first.div(prices.second);
  return [
    inOptions(first, factorOf(dollarsPerCent.div(product.first.dollarsPerUnit))),
    inOptions(
      second,
      factorOf(dollarsPerCent.times(ratio).div(product.second.dollarsPerUnit).neg()),
    ),
  ];
}
