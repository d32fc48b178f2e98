const FEWEST_LINES = 3;

/** A line is wild when it leaves the usual range by more than this many times that range's height. */
const REACH = 1.5;

/**
 * The bounds that all but a wild line stay within, given each line's lowest and highest values. The
 * usual range is what three lines in four stay within on each side. A few lines have no usual range.
 */
export function usualRange(extents: readonly { low: number; high: number }[]): [number, number] {
  if (extents.length < FEWEST_LINES) return [-Infinity, Infinity];
  const place = Math.floor(0.75 * (extents.length - 1));
  const low = extents.map((extent) => extent.low).sort((a, b) => b - a)[place] ?? 0;
  const high = extents.map((extent) => extent.high).sort((a, b) => a - b)[place] ?? 0;
  const margin = REACH * (high - low) || Infinity;
  return [low - margin, high + margin];
}
