import { Decimal, nearestMultiple } from '../decimal.ts';
import type { FullCarry } from '../market/full-carry.ts';
import { densityCurve, type Point, type Span } from '../strategy/curves.ts';
import { chanceAbove, priceOption } from '../valuation/pricer.ts';
import type { SeriesPricing } from '../valuation/series-pricing.ts';
import { marchMayPricing } from './lesson-market.ts';

/** The size of the rise and of the fall that are compared, in cents. */
export const LARGE_MOVE = 8;

/** One model's chances for the spread at expiry. */
export interface Odds {
  /** The chance of ending in each band of one cent. */
  readonly density: Point[];
  readonly rise: number;
  readonly fall: number;
  readonly inverted: number;
  readonly pastFullCarry: number;
}

export interface SpreadShape {
  readonly pricing: SeriesPricing;
  readonly carry: FullCarry;
  /** The model's value of the call struck at the spread itself. */
  readonly premium: Decimal;
  readonly byCarry: Odds;
  /** The normal model is given the same volatility, so that only the shape differs. */
  readonly byNormal: Odds;
}

/** March–May corn at one spread, by the carry model and by the normal model. */
export function spreadShape(spread: Decimal, span: Span): SpreadShape {
  const pricing = marchMayPricing(spread, { kind: 'carry' });
  const { carry, series, vol } = pricing;
  if (!carry) throw new Error(`${series.id} has no full carry.`);
  const level = spread.toNumber();
  const oddsOf = (each: SeriesPricing): Odds => ({
    density: densityCurve(each, span),
    rise: chanceAbove(each.pricer, level + LARGE_MOVE),
    fall: 1 - chanceAbove(each.pricer, level - LARGE_MOVE),
    inverted: chanceAbove(each.pricer, 0),
    pastFullCarry: 1 - chanceAbove(each.pricer, -carry.amount.toNumber()),
  });
  const value = new Decimal(priceOption(pricing.pricer, 'call', level));
  return {
    pricing,
    carry,
    premium: nearestMultiple(value, series.product.premiumTick),
    byCarry: oddsOf(pricing),
    byNormal: oddsOf(marchMayPricing(spread, { kind: 'normal', vol })),
  };
}
