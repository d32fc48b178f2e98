import clsx from 'clsx';
import styles from './chart.module.css';
import { lineClass } from './line-class.ts';
import type { Frame, Marks } from './plot-types.ts';

export function Legend({ frame, marks }: { frame: Frame; marks: Marks }) {
  const { lines, band, backdrop, note } = marks;
  const entries = new Map(
    lines
      .filter(({ legend }) => legend ?? !frame.namesLines)
      .map((line) => [line.legend ?? line.name, line]),
  );
  const areas = [
    band && { name: band.name, className: clsx(styles.band, band.ink && styles[band.ink]) },
    backdrop && { name: backdrop.name, className: styles.backdrop },
  ].filter((area) => !!area);
  return (
    <ul className={styles.legend}>
      {[...entries].map(([name, line]) => (
        <li key={name}>
          <svg viewBox="0 0 16 8" aria-hidden className={styles[line.ink]}>
            {line.look === 'dots' ? (
              <circle className={styles.point} cx={8} cy={4} r={3} />
            ) : (
              <path className={lineClass(line)} d="M0 4H16" />
            )}
          </svg>
          {name}
        </li>
      ))}
      {areas.map(({ name, className }) => (
        <li key={name}>
          <svg viewBox="0 0 16 8" aria-hidden>
            <rect className={className} width={16} height={8} />
          </svg>
          {name}
        </li>
      ))}
      {note && <li>{note}</li>}
    </ul>
  );
}
