import clsx from 'clsx';
import { Scroller } from './table.tsx';
import styles from './heat-grid.module.css';
import { moveInGrid } from './move-in-grid.ts';

interface HeatGridProps {
  readonly label: string;
  /** The corner cell's text, which names the rows and the columns. */
  readonly corner: string;
  readonly down: readonly string[];
  readonly across: readonly string[];
  readonly values: readonly (readonly number[])[];
  readonly format: (value: number) => string;
  readonly current?: readonly [row: number, column: number];
  readonly onPick: (row: number, column: number) => void;
  /** Tells which cell has the pointer or the focus, if any has. */
  readonly onPoint?: (cell?: readonly [row: number, column: number]) => void;
}

const STRONGEST_TINT = 34;

/**
 * A grid of gains and losses for two inputs. Each has its sign, so nothing depends on colour alone.
 */
export function HeatGrid({
  label,
  corner,
  down,
  across,
  values,
  format,
  current,
  onPick,
  onPoint,
}: HeatGridProps) {
  const largest = Math.max(...values.flat().map(Math.abs)) || 1;
  const tint = (value: number) =>
    `color-mix(in srgb, var(--${value < 0 ? 'loss' : 'gain'}) ${Math.round((STRONGEST_TINT * Math.abs(value)) / largest)}%, transparent)`;
  return (
    <Scroller label={label}>
      <table role="grid" className={styles.grid} aria-label={label} onKeyDown={moveInGrid}>
        <thead>
          <tr>
            <th scope="col">{corner}</th>
            {across.map((title) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {down.map((title, row) => (
            <tr key={title}>
              <th scope="row">{title}</th>
              {values[row]?.map((value, column) => (
                <td key={column} style={{ background: tint(value) }}>
                  <button
                    type="button"
                    data-stop
                    tabIndex={row + column === 0 ? 0 : -1}
                    className={clsx(
                      current?.[0] === row && current[1] === column && styles.current,
                    )}
                    onClick={() => onPick(row, column)}
                    onPointerEnter={() => onPoint?.([row, column])}
                    onPointerLeave={() => onPoint?.()}
                    onFocus={() => onPoint?.([row, column])}
                    onBlur={() => onPoint?.()}
                  >
                    {format(value)}
                  </button>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
