import { firstPassing, neighbours } from '../collections.ts';

export interface SmilePoint {
  readonly strike: number;
  readonly vol: number;
}

/** By ascending strike, each strike once. */
export type Smile = readonly SmilePoint[];

/**
 * Fritsch and Butland (1984), "A method for constructing local monotone piecewise cubic
 * interpolants": flat at a peak or trough, and elsewhere a harmonic mean that cannot overshoot.
 */
function slopeAt(smile: Smile, index: number): number {
  const sides = neighbours(smile.slice(Math.max(0, index - 1), index + 2)).map(([a, b]) => ({
    width: b.strike - a.strike,
    slope: (b.vol - a.vol) / (b.strike - a.strike),
  }));
  const [left, right] = sides;
  if (!left || !right) return left?.slope ?? 0;
  if (left.slope * right.slope <= 0) return 0;
  const leftWeight = left.width + 2 * right.width;
  const rightWeight = 2 * left.width + right.width;
  return (leftWeight + rightWeight) / (leftWeight / left.slope + rightWeight / right.slope);
}

/**
 * A volatility for any strike. The curve passes through every point without overshooting, and is
 * flat beyond the ends. Undefined if there are no points.
 */
export function smileVol(smile: Smile, strike: number): number | undefined {
  const index = firstPassing(0, smile.length - 1, (at) => (smile[at]?.strike ?? 0) > strike);
  const left = smile[index - 1];
  const right = smile[index];
  if (!left || !right) return (left ?? right)?.vol;

  const width = right.strike - left.strike;
  const t = (strike - left.strike) / width;
  const bend = (1 - t) * slopeAt(smile, index - 1) - t * slopeAt(smile, index);
  return left.vol + (right.vol - left.vol) * t * t * (3 - 2 * t) + width * t * (1 - t) * bend;
}
