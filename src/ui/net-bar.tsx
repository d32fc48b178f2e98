import clsx from 'clsx';
import styles from './net-bar.module.css';

interface NetBarProps {
  /** A share of the distance from the middle to the edge, from −1 on the left to 1 on the right. */
  readonly before: number;
  readonly after?: number;
  readonly label: string;
}

const percent = (share: number) => 50 + 50 * Math.max(-1, Math.min(1, share));

const stretch = (from: number, to: number) => ({
  left: `${Math.min(percent(from), percent(to))}%`,
  width: `${Math.abs(percent(to) - percent(from))}%`,
});

/** A bar that grows from the middle, and highlights the part that a change adds or removes. */
export const NetBar = ({ before, after = before, label }: NetBarProps) => (
  <div
    role="img"
    aria-label={label}
    className={clsx(styles.track, Math.abs(after) > 1 && styles.over)}
  >
    {before !== 0 && <span className={styles.before} style={stretch(0, before)} />}
    {after !== before && <span className={styles.change} style={stretch(before, after)} />}
  </div>
);
