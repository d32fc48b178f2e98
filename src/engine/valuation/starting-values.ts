import { DAYS_PER_YEAR } from '../calendar/iso-date.ts';
import type { Product } from '../contracts/products.ts';
import { COMMODITY_ASSUMPTIONS, type LegVols, PAIR_ASSUMPTIONS } from '../market/assumptions.ts';
import { carryDays, dailyCarry } from '../market/full-carry.ts';
import type { Conditions } from '../formulas/conditions.ts';
import { ratioVol } from '../formulas/ratio-model.ts';

/**
 * A calendar spread's legs start at this correlation, which is then solved for so that they match
 * the normal model.
 */
export function startingLegs(product: Product): LegVols {
  const { vol } = COMMODITY_ASSUMPTIONS[product.first.id];
  return PAIR_ASSUMPTIONS[product.id]?.legs ?? { firstVol: vol, secondVol: vol, correlation: 1 };
}

// A calendar spread's volatility grows with its distance from full carry, and with the time between
// its months. Both factors are a rounded maximum-likelihood fit to the futures of 1995 to 2026.
export const VOL_PER_DISTANCE = 0.85;
export const VOL_PER_PRICE = 0.017;

/** `storage` is the daily storage rate between a calendar spread's two months. */
export function startingVol(
  { series, first, underlying, rate }: Conditions,
  storage: number,
): number {
  const pair = PAIR_ASSUMPTIONS[series.product.id];
  if (pair) return pair.spreadVol ? pair.spreadVol * first : ratioVol(pair.legs);
  const days = carryDays(series);
  const distance = Math.max(0, underlying + days * dailyCarry(first, rate, storage));
  return VOL_PER_DISTANCE * distance + VOL_PER_PRICE * first * Math.sqrt(days / DAYS_PER_YEAR);
}
