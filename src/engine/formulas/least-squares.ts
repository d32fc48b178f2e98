// Marquardt (1963), "An algorithm for least-squares estimation of nonlinear parameters". The
// libraries that do this bring a matrix package, which is too much to load before the chain shows.

type Vector = readonly number[];

const MOST_STEPS = 60;
const SMALLEST_STEP = 1e-5;
/** The step of each finite difference. */
const BUMP = 1e-6;
const FIRST_DAMPING = 1e-3;

function dot(a: Vector, b: Vector): number {
  let total = 0;
  for (let index = 0; index < a.length; index += 1) total += (a[index] ?? 0) * (b[index] ?? 0);
  return total;
}

const plus = (a: Vector, b: Vector, times = 1): number[] =>
  a.map((value, index) => value + times * (b[index] ?? 0));

/** Gaussian elimination. Each row ends with its right-hand side, and the rest is positive definite. */
function solveRows([top, ...others]: readonly Vector[]): number[] {
  if (!top) return [];
  const [pivot = 1, ...rest] = top;
  const later = solveRows(others.map(([lead = 0, ...row]) => plus(row, rest, -lead / pivot)));
  return [((rest.at(-1) ?? 0) - dot(later, rest)) / pivot, ...later];
}

/**
 * The parameters near `start` that minimise the sum of the squared misses. Each parameter should be
 * about 1 in size.
 */
export function leastSquares(missesAt: (parameters: Vector) => Vector, start: Vector): Vector {
  let best = start;
  let misses = missesAt(best);
  let damping = FIRST_DAMPING;
  for (let count = 0; count < MOST_STEPS; count += 1) {
    const slopes = best.map((value, index) =>
      plus(missesAt(best.with(index, value + BUMP)), misses, -1).map((change) => change / BUMP),
    );
    const step = solveRows(
      slopes.map((slope, row) => [
        ...slopes.map((other, column) => dot(slope, other) + (row === column ? damping : 0)),
        -dot(slope, misses),
      ]),
    );
    const tried = plus(best, step);
    const triedMisses = missesAt(tried);
    const isBetter = dot(triedMisses, triedMisses) < dot(misses, misses);
    if (isBetter) {
      best = tried;
      misses = triedMisses;
    }
    if (Math.hypot(...step) < SMALLEST_STEP) break;
    damping *= isBetter ? 0.2 : 10;
  }
  return best;
}
