import { range } from '../../engine/collections.ts';
import { directionOf } from '../../engine/contracts/option.ts';
import type { Preset } from '../../engine/strategy/presets.ts';

const WIDTH = 34;
const HEIGHT = 20;
const MARGIN = 2;
/** How far the outline reaches each way, in the widths that a preset's strikes are given in. */
const REACH = 3.5;
const LEVELS = range(-2 * REACH, 2 * REACH).map((half) => half / 2);

/** The outline of a preset's payoff, whatever its strikes and premium. */
export function ShapePreview({ preset }: { preset: Preset }) {
  const values = LEVELS.map((level) =>
    preset.legs.reduce(
      (total, [lots, of, strike]) =>
        total + lots * (of === 'spread' ? level : Math.max(0, directionOf(of) * (level - strike))),
      0,
    ),
  );
  const low = Math.min(...values);
  const high = Math.max(...values);
  const points = values.map((value, index) => [
    (WIDTH * index) / (values.length - 1),
    MARGIN + ((HEIGHT - 2 * MARGIN) * (high - value)) / (high - low),
  ]);

  return (
    <svg width={WIDTH} height={HEIGHT} aria-hidden style={{ flex: 'none' }}>
      <polyline
        points={points.join(' ')}
        fill="none"
        stroke="var(--accent)"
        strokeWidth={1.75}
        strokeLinejoin="round"
      />
    </svg>
  );
}
