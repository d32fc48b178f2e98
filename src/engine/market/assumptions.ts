import type { CommodityId } from '../contracts/commodities.ts';
import type { ProductId } from '../contracts/products.ts';

// Starting values, not the exchange's: medians of realised volatility over the 150 days before
// expiry, 2009–2012 and 2020–2026.

export interface CommodityAssumptions {
  /** The lognormal volatility of the futures. */
  readonly vol: number;
  /** The month of the first contract that the new harvest can fill. */
  readonly newCropMonth: number;
  /** The level around which the sample prices move. */
  readonly samplePrice: number;
}

export const COMMODITY_ASSUMPTIONS: Record<CommodityId, CommodityAssumptions> = {
  corn: { vol: 0.22, newCropMonth: 9, samplePrice: 445 },
  soybeans: { vol: 0.19, newCropMonth: 9, samplePrice: 1060 },
  wheat: { vol: 0.32, newCropMonth: 7, samplePrice: 575 },
  'kc-wheat': { vol: 0.32, newCropMonth: 7, samplePrice: 590 },
  'soybean-oil': { vol: 0.23, newCropMonth: 10, samplePrice: 50 },
  'soybean-meal': { vol: 0.26, newCropMonth: 10, samplePrice: 315 },
};

/** The two legs as lognormal futures. */
export interface LegVols {
  readonly firstVol: number;
  readonly secondVol: number;
  readonly correlation: number;
}

export interface PairAssumptions {
  /** The spread's normal volatility, as a share of the first leg's price. */
  readonly spreadVol?: number;
  readonly legs: LegVols;
}

/** Starting values for Wheat-Corn and the ratio. A calendar spread's come from its full carry. */
export const PAIR_ASSUMPTIONS: Partial<Record<ProductId, PairAssumptions>> = {
  'wheat-corn': { spreadVol: 0.22, legs: { firstVol: 0.29, secondVol: 0.24, correlation: 0.67 } },
  'soybean-corn': { legs: { firstVol: 0.2, secondVol: 0.27, correlation: 0.66 } },
};
