import type { Decimal } from '../../../engine/decimal.ts';
import type { BoardRow } from '../../../engine/valuation/spread-board.ts';
import styles from './rank-bar.module.css';

/** The range of the earlier years as a line, their middle half as a bar, and today as a dot. */
export function RankBar({ row: { quartiles, rank, underlying } }: { row: BoardRow }) {
  if (!quartiles || !rank || !underlying) return null;
  const low = Math.min(quartiles.lowest.toNumber(), underlying.toNumber());
  const high = Math.max(quartiles.highest.toNumber(), underlying.toNumber());
  const placeOf = (value: Decimal) =>
    high > low ? (100 * (value.toNumber() - low)) / (high - low) : 50;
  const stretch = (from: Decimal, to: Decimal) => ({
    left: `${placeOf(from)}%`,
    right: `${100 - placeOf(to)}%`,
  });
  return (
    <span className={styles.rank}>
      <span className={styles.track} aria-hidden>
        <i className={styles.range} style={stretch(quartiles.lowest, quartiles.highest)} />
        <i className={styles.middle} style={stretch(quartiles.lower, quartiles.upper)} />
        <i className={styles.today} style={{ left: `${placeOf(underlying)}%` }} />
      </span>
      <span className={styles.words}>
        above <span>{`${rank.above} of ${rank.years}`}</span>
      </span>
    </span>
  );
}
