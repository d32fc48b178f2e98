import type { Axis, Point } from './plot-types.ts';

const LEADS = [1, 2, 5, 10];

function roundStep(rough: number, least = 0): number {
  const size = Math.max(rough, least);
  const power = 10 ** Math.floor(Math.log10(size));
  return power * (LEADS.find((lead) => lead * power >= size * (1 - 1e-9)) ?? 1);
}

/** Round numbers within an axis, at most about `count` of them. */
export function ticksOf({ domain: [from, to], leastStep, ticks }: Axis, count: number): number[] {
  if (ticks) return ticks.filter((_, index) => index % Math.ceil(ticks.length / count) === 0);
  const step = roundStep((to - from) / count, leastStep);
  const first = Math.ceil(from / step - 1e-9);
  return Array.from({ length: Math.floor(to / step + 1e-9) - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
}

/** A range that holds the values with a little to spare. */
export function domainOf(values: readonly number[], spare = 0.08): [number, number] {
  if (values.length === 0) return [0, 1];
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  const margin = (high - low) * spare || Math.abs(high) * 0.05 || 1;
  return [low - margin, high + margin];
}

/** The points in runs, with a new run wherever x steps further than `longestStep`. */
export function runsOf(points: readonly Point[], longestStep = Infinity): Point[][] {
  const runs: Point[][] = [];
  for (const point of points) {
    const run = runs.at(-1);
    const last = run?.at(-1);
    if (run && last && point[0] - last[0] <= longestStep) run.push(point);
    else runs.push([point]);
  }
  return runs;
}

/** Interpolates between the points on either side of `x`. It is undefined beyond the ends. */
export function valueAt(points: readonly Point[], x: number): number | undefined {
  const index = points.findIndex(([at]) => at >= x);
  const before = points[index - 1];
  const after = points[index];
  if (after?.[0] === x) return after[1];
  return (
    before &&
    after &&
    before[1] + ((after[1] - before[1]) * (x - before[0])) / (after[0] - before[0])
  );
}

export const xsOf = (points: readonly Point[]): number[] => points.map(([x]) => x);
export const ysOf = (points: readonly Point[]): number[] => points.map(([, y]) => y);
