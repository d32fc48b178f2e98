import { chanceAbove, priceFromMark, valueOption } from '../valuation/pricer.ts';
import type { SeriesPricing } from '../valuation/series-pricing.ts';
import { GREEKS, type LotGreeks, SPREAD_GREEKS } from '../valuation/value.ts';
import { type Draft, lotsOf } from './draft.ts';
import {
  breakevenValue,
  type Holding,
  type PayoffProfile,
  profitableStretches,
  profitAtExpiry,
} from './payoff.ts';

type Priced = Pick<SeriesPricing, 'pricer'>;

/**
 * The holdings' profit in dollars, as a function of the pricing. The exact arithmetic is done once,
 * because a curve or a grid calls that function hundreds of times.
 */
export function profitOf(holdings: readonly Holding[]): (pricing: Priced) => number {
  const cost = breakevenValue(holdings).toNumber();
  const legs = holdings.map(({ option, quantity }) => ({
    quantity,
    right: option?.right,
    strike: option?.strike.toNumber() ?? 0,
  }));
  return ({ pricer }) => {
    const value = legs.reduce(
      (total, { quantity, right, strike }) =>
        total + quantity * (right ? priceFromMark(pricer, right, strike) : pricer.underlying),
      0,
    );
    return value * pricer.series.product.dollarsPerUnit.toNumber() - cost;
  };
}

/** The Greeks of all the lots together, in the models' units. */
export function greeksOf(
  { pricer }: Priced,
  holdings: readonly Pick<Holding, 'option' | 'quantity'>[],
): LotGreeks {
  const total = { delta: 0, gamma: 0, vega: 0, theta: 0, firstDelta: 0, secondDelta: 0 };
  for (const { option, quantity } of holdings) {
    const each = option
      ? valueOption(pricer, option.right, option.strike.toNumber())
      : SPREAD_GREEKS;
    for (const name of GREEKS) total[name] += quantity * each[name];
  }
  return total;
}

/** The side on which the futures spread offsets a draft, or on which the draft holds it already. */
export function offsettingSide(pricing: Priced, draft: Draft): 1 | -1 {
  const lots = lotsOf(draft) || -greeksOf(pricing, draft).delta;
  return lots < 0 ? -1 : 1;
}

/** The model's chance of a profit at expiry. */
export function chanceOfProfit(
  { pricer, underlying, deviation }: SeriesPricing,
  holdings: readonly Holding[],
  profile?: PayoffProfile,
): number {
  const { product } = pricer.series;
  if (deviation === 0) return Number(profitAtExpiry(product, holdings, underlying).gt(0));
  return profitableStretches(product, holdings, profile).reduce(
    (chance, { from, to }) =>
      chance + chanceAbove(pricer, from.toNumber()) - chanceAbove(pricer, to.toNumber()),
    0,
  );
}
