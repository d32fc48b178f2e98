import clsx from 'clsx';
import styles from './chart.module.css';
import type { Marks, Scales } from './plot-types.ts';

interface LevelsProps {
  readonly levels: NonNullable<Marks['levels']>;
  readonly scales: Scales;
}

/** Lines across the plot. Their labels step to the right, so that two near levels can both be read. */
export function Levels({ levels, scales }: LevelsProps) {
  const { area, y, em } = scales;
  const shown = levels.filter(
    (level) => y(level.y) >= area.y && y(level.y) <= area.y + area.height,
  );
  const spacing = Math.min(8.5 * em, area.width / shown.length);
  return shown.map((level, index) => (
    <g key={level.text} className={styles[level.ink]}>
      <path
        className={clsx(styles.rule, styles.dotted)}
        d={`M${area.x} ${y(level.y)}h${area.width}`}
      />
      <text className={styles.label} x={area.x + 4 + index * spacing} y={y(level.y)} dy="-0.35em">
        {level.text}
      </text>
    </g>
  ));
}
