import type { Handle, Scales } from './plot-types.ts';

export const handleHeight = ({ em }: Scales): number => 1.5 * em;
export const floorHeight = (scales: Scales): number => handleHeight(scales) + 2;

/** Handles that would overlap are stacked. */
export function placesOf(handles: readonly Handle[], scales: Scales) {
  const places: { at: number; width: number; floor: number }[] = [];
  for (const { x, text } of handles) {
    const at = scales.x(x);
    const width = scales.em * (1 + 0.58 * text.length);
    const taken = places
      .filter((other) => 2 * Math.abs(other.at - at) < other.width + width)
      .map(({ floor }) => floor);
    let floor = 0;
    while (taken.includes(floor)) floor += 1;
    places.push({ at, width, floor });
  }
  return places;
}

/** How far the highest handle reaches above the x axis, in pixels. */
export const heightOfHandles = (handles: readonly Handle[], scales: Scales): number =>
  floorHeight(scales) * Math.max(0, ...placesOf(handles, scales).map(({ floor }) => floor + 1));
