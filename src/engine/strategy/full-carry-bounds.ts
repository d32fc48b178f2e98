import { strikesOf } from '../contracts/option.ts';
import { Decimal } from '../decimal.ts';
import type { SeriesPricing } from '../valuation/series-pricing.ts';
import { type Holding, profitAtExpiry } from './payoff.ts';

/** The highest or lowest profit at expiry while the spread does not pass full carry. */
export interface BoundedProfit {
  readonly amount: Decimal;
  /** False where it is reached at a strike above full carry. */
  readonly isAtFullCarry: boolean;
}

/**
 * A spread has no floor in theory, but rarely passes full carry. This gives the highest (`side` 1) or
 * lowest (−1) profit short of it, where only a move past full carry would make that profit unlimited.
 */
export function boundAtFullCarry(
  { series, carry, underlying }: Pick<SeriesPricing, 'series' | 'carry' | 'underlying'>,
  holdings: readonly Holding[],
  side: 1 | -1,
): BoundedProfit | undefined {
  const floor = carry?.amount.neg();
  // A spread that is past full carry already shows that full carry is no floor for it.
  if (!floor || underlying.lt(floor)) return undefined;

  const at = (level: Decimal) => profitAtExpiry(series.product, holdings, level).times(side);
  const strikes = strikesOf(holdings);
  const growsBeyond = (end: Decimal, step: 1 | -1) => at(end.plus(step)).gt(at(end));
  const lowest = strikes[0] ?? underlying;
  const highest = strikes.at(-1) ?? underlying;
  if (!growsBeyond(lowest, -1) || growsBeyond(highest, 1)) return undefined;

  const most = Decimal.max(...[floor, ...strikes.filter((strike) => strike.gt(floor))].map(at));
  return { amount: most.times(side), isAtFullCarry: most.eq(at(floor)) };
}
