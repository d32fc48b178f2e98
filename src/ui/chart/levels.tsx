import clsx from 'clsx';
import styles from './chart.module.css';
import type { Marks, Scales } from './plot-types.ts';

interface LevelsProps {
  readonly levels: NonNullable<Marks['levels']>;
  readonly scales: Scales;
}

/** The room that a label needs, in ems. */
const LABEL = { width: 8.5, height: 1.2 };

/** Lines across the plot. A label steps to the right where it would meet the one above it. */
export function Levels({ levels, scales }: LevelsProps) {
  const { area, y, em } = scales;
  const shown = levels
    .filter((level) => y(level.y) >= area.y && y(level.y) <= area.y + area.height)
    .toSorted((a, b) => b.y - a.y);
  const columns = Math.max(1, Math.floor(area.width / (LABEL.width * em)));
  const columnOf = (index: number): number => {
    const gap = y(shown[index]?.y ?? 0) - y(shown[index - 1]?.y ?? 0);
    return index > 0 && gap < LABEL.height * em ? (columnOf(index - 1) + 1) % columns : 0;
  };
  return shown.map((level, index) => (
    <g key={level.text} className={styles[level.ink]}>
      <path
        className={clsx(styles.rule, styles.dotted)}
        d={`M${area.x} ${y(level.y)}h${area.width}`}
      />
      <text
        className={styles.label}
        x={area.x + 4 + columnOf(index) * LABEL.width * em}
        y={y(level.y)}
        dy="-0.35em"
      >
        {level.text}
      </text>
    </g>
  ));
}
