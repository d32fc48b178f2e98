import { fail, ok, type Result } from '../result.ts';
import { uniformAt } from '../seeded-random.ts';

export interface AssignmentPool {
  /** The user's short lots. */
  readonly short: number;
  readonly openInterest: number;
  readonly exercised: number;
}

export interface AssignmentOdds {
  readonly expected: number;
  readonly none: number;
  readonly all: number;
  /** The smallest number of lots whose cumulative probability is at least `chance`. */
  readonly quantile: (chance: number) => number;
}

const NEGLIGIBLE = 1e-18;

/** 02.B assigns notices at random among open shorts, so the count is hypergeometric. */
export function assignmentOdds({
  short,
  openInterest,
  exercised,
}: AssignmentPool): Result<AssignmentOdds> {
  if (openInterest < short) return fail('Open interest cannot be less than your own short lots.');
  if (exercised > openInterest)
    return fail('The lots exercised cannot be more than the open interest.');

  const others = openInterest - short;
  const fewest = Math.max(0, exercised - others);
  const most = Math.min(short, exercised);
  // The chance of one lot more than `count`, divided by the chance of `count`.
  const nextOver = (count: number) =>
    ((short - count) * (exercised - count)) / ((count + 1) * (others - exercised + count + 1));
  // Working outward from the likeliest count needs no factorials, which would overflow.
  const likeliest = Math.floor(((short + 1) * (exercised + 1)) / (openInterest + 2));
  const below = [] as number[];
  const above = [1];
  for (let count = likeliest, weight = 1; count > fewest && weight > NEGLIGIBLE; count -= 1) {
    below.push((weight /= nextOver(count - 1)));
  }
  for (let count = likeliest, weight = 1; count < most && weight > NEGLIGIBLE; count += 1) {
    above.push((weight *= nextOver(count)));
  }

  const first = likeliest - below.length;
  const weights = below.reverse().concat(above);
  const total = weights.reduce((a, b) => a + b);
  const chanceOf = (count: number) => (weights[count - first] ?? 0) / total;
  const quantile = (chance: number) => {
    let reached = 0;
    const index = weights.findIndex((weight) => (reached += weight / total) >= chance);
    return first + (index < 0 ? weights.length - 1 : index);
  };
  return ok({
    expected: (short * exercised) / openInterest,
    none: chanceOf(0),
    all: chanceOf(short),
    quantile,
  });
}

/** The same seed gives the same draw. */
export const drawAssignment = (odds: AssignmentOdds, seed: number): number =>
  odds.quantile(uniformAt(seed, 0));
