import { range } from '../collections.ts';

export interface QuadraturePoint {
  /** A position between 0 and 1. */
  readonly at: number;
  readonly weight: number;
}

const NEWTON_STEPS = 6;

function legendre(degree: number, x: number): { value: number; slope: number } {
  let before = 1;
  let value = x;
  for (let n = 2; n <= degree; n += 1) {
    [before, value] = [value, ((2 * n - 1) * x * value - (n - 1) * before) / n];
  }
  return { value, slope: (degree * (x * value - before)) / (x * x - 1) };
}

/** The rule that integrates polynomials below degree `2 × count` exactly from 0 to 1. */
export const gaussLegendre = (count: number): QuadraturePoint[] =>
  range(1, count).map((index) => {
    let root = Math.cos((Math.PI * (index - 0.25)) / (count + 0.5));
    for (let step = 0; step < NEWTON_STEPS; step += 1) {
      const { value, slope } = legendre(count, root);
      root -= value / slope;
    }
    return { at: (1 - root) / 2, weight: 1 / ((1 - root ** 2) * legendre(count, root).slope ** 2) };
  });
