import type { LegVols } from '../market/assumptions.ts';
import { type Conditions, twoLegInputs, yearsOf } from './conditions.ts';
import { DENSITY_AT_ZERO } from './gaussian.ts';
import { solve } from './solve.ts';
import { twoLegModel } from './two-leg-model.ts';

export interface MatchedLegs {
  readonly legs: LegVols;
  /** Which volatilities were changed, if no correlation alone could match the normal model. */
  readonly adjusted?: 'second' | 'both';
}

const LARGEST_SCALE = 20;

/** The normal volatility that prices the at-the-money option as these two legs do. */
export function equivalentNormalVol(conditions: Conditions, legs: LegVols): number {
  const lasting = { ...conditions, days: Math.max(1, conditions.days), rate: 0 };
  const { price } = twoLegModel(twoLegInputs(lasting, legs, 'call', conditions.underlying));
  return price / (DENSITY_AT_ZERO * Math.sqrt(yearsOf(lasting)));
}

/** Legs that agree with a normal volatility at the money, so that the models can be swapped. */
export function matchingLegs(conditions: Conditions, start: LegVols, vol: number): MatchedLegs {
  const excess = (legs: LegVols) => equivalentNormalVol(conditions, legs) - vol;
  const correlation = solve((value) => excess({ ...start, correlation: value }), -1, 1);
  if (correlation !== undefined) return { legs: { ...start, correlation } };

  const together = { ...start, correlation: 1 };
  const tooWide = excess(together) > 0;
  // In a steep inversion the first leg is much dearer, so it moves more cents than the second.
  // Raising the second leg's volatility evens that out.
  const even = (start.firstVol * conditions.first) / conditions.second;
  const secondVol = tooWide
    ? solve((value) => excess({ ...together, secondVol: value }), start.secondVol, even)
    : undefined;
  if (secondVol !== undefined) return { legs: { ...together, secondVol }, adjusted: 'second' };

  const scaled = (scale: number): LegVols => ({
    firstVol: start.firstVol * scale,
    secondVol: start.secondVol * scale,
    correlation: tooWide ? 1 : -1,
  });
  const scale = solve((value) => excess(scaled(value)), 0, LARGEST_SCALE) ?? LARGEST_SCALE;
  return { legs: scaled(scale), adjusted: 'both' };
}
