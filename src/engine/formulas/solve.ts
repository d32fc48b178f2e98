const TOLERANCE = 1e-13;
const MOST_STEPS = 100;

/**
 * Where a continuous function is zero between two points, or undefined if it has the same sign at
 * both. Ridders (1979), "A new algorithm for computing a single root of a real continuous function".
 */
export function solve(f: (x: number) => number, from: number, to: number): number | undefined {
  let a = { x: from, y: f(from) };
  let b = { x: to, y: f(to) };
  if (a.y === 0) return from;
  if (b.y === 0) return to;
  if (Math.sign(a.y) === Math.sign(b.y)) return undefined;

  for (let step = 0; step < MOST_STEPS; step += 1) {
    const middle = { x: (a.x + b.x) / 2, y: f((a.x + b.x) / 2) };
    const shift = (Math.sign(a.y) * middle.y) / Math.sqrt(middle.y ** 2 - a.y * b.y) || 0;
    const x = middle.x + (middle.x - a.x) * shift;
    const next = { x, y: f(x) };
    if (next.y === 0 || Math.abs(x - b.x) <= TOLERANCE * Math.abs(x)) return x;
    a = [middle, a].find(({ y }) => Math.sign(y) === -Math.sign(next.y)) ?? b;
    b = next;
  }
  return b.x;
}
