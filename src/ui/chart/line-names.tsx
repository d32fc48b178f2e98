import styles from './chart.module.css';
import type { Line, Scales } from './plot-types.ts';

/** Each line's name beside its right end, moved down where it would cover the one above. */
export function LineNames({ lines, scales }: { lines: readonly Line[]; scales: Scales }) {
  const { area, y, em } = scales;
  const ends = lines
    .filter(({ legend, points }) => !legend && points.length > 0)
    .map((line) => ({ line, at: y(line.points.at(-1)?.[1] ?? 0) }))
    .sort((a, b) => a.at - b.at);
  const spacing = 1.1 * em;
  return ends.map(({ line }, index) => {
    const clearOfThoseAbove = Math.max(
      ...ends.slice(0, index + 1).map(({ at }, other) => at + (index - other) * spacing),
    );
    const roomForThoseBelow = area.y + area.height - (ends.length - 1 - index) * spacing;
    return (
      <g key={line.name} className={styles[line.ink]}>
        <text
          className={styles.label}
          x={area.x + area.width + em / 2}
          y={Math.min(clearOfThoseAbove, roomForThoseBelow)}
          dy="0.35em"
        >
          {line.name}
        </text>
      </g>
    );
  });
}
