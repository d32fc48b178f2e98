import { carryNow, type WayResult } from '../../engine/hedge/way-results.ts';
import { inkClass } from '../../ui/chart/line-class.ts';
import type { Comparison } from './use-comparison.ts';
import styles from './ways-card.module.css';
import { WAY_INKS } from './wording.ts';

/** A way's likely range and its median, on one scale for all ways, with a mark at a roll today. */
export function RangeBar({ comparison, result }: { comparison: Comparison; result: WayResult }) {
  const ends = comparison.results.flatMap(({ likely }) => [likely.low, likely.high].map(Number));
  const least = Math.min(...ends);
  const width = Math.max(...ends) - least;
  const at = (carry: { toNumber: () => number }) =>
    `${width > 0 ? (100 * (carry.toNumber() - least)) / width : 50}%`;
  const { low, middle, high } = result.likely;
  const today = at(carryNow(comparison.roll));
  return (
    <svg className={styles.bar} aria-hidden>
      <line className={styles.today} x1={today} x2={today} y1="0" y2="100%" />
      <g className={inkClass(WAY_INKS[result.way.id])}>
        <line className={styles.range} x1={at(low)} x2={at(high)} y1="50%" y2="50%" />
        <circle cx={at(middle)} cy="50%" r={4.5} />
      </g>
    </svg>
  );
}
