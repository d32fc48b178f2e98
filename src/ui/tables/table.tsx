import clsx from 'clsx';
import type { ComponentProps, ReactNode } from 'react';
import styles from './table.module.css';

export interface Column<Row> {
  readonly title: string;
  /** Shown instead of the title. */
  readonly heading?: ReactNode;
  readonly cell: (row: Row) => ReactNode;
  readonly numeric?: boolean;
  /** Left out on a phone. */
  readonly optional?: boolean;
  /** The column takes whatever width the others leave. */
  readonly grows?: boolean;
}

interface TableProps<Row> {
  readonly label: string;
  /** The first column holds the row headers. */
  readonly columns: readonly (Column<Row> | false | undefined)[];
  readonly rows: readonly Row[];
  readonly keyOf?: (row: Row) => string;
  readonly isMarked?: (row: Row) => boolean;
  /** Pointer events for a whole row. Keyboard users still need a control within the row. */
  readonly rowEvents?: (
    row: Row,
  ) => Pick<ComponentProps<'tr'>, 'onClick' | 'onPointerEnter' | 'onPointerLeave'>;
  /** What opens under a row. */
  readonly detail?: (row: Row) => ReactNode;
  readonly plain?: boolean;
}

export const cellClass = ({ numeric, optional, grows }: Omit<Column<never>, 'cell' | 'title'>) =>
  clsx(numeric && styles.numeric, optional && styles.optional, grows && styles.grows);

export const Scroller = ({ label, children }: { label: string; children: ReactNode }) => (
  <div className={styles.scroller} role="group" aria-label={label} tabIndex={0}>
    {children}
  </div>
);

export function Table<Row>({
  label,
  columns: given,
  rows,
  keyOf,
  isMarked,
  rowEvents,
  detail,
  plain,
}: TableProps<Row>) {
  const columns = given.filter((column) => !!column);
  return (
    <Scroller label={label}>
      <table className={clsx(styles.table, plain && styles.plain)} aria-label={label}>
        <thead>
          <tr>
            {columns.map((column, index) => (
              <th key={index} scope="col" className={cellClass(column)}>
                {column.heading ?? column.title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.flatMap((row, at) => {
            const key = keyOf?.(row) ?? String(at);
            const opened = detail?.(row);
            return [
              <tr
                key={key}
                className={clsx(isMarked?.(row) && styles.marked)}
                {...rowEvents?.(row)}
              >
                {columns.map((column, index) =>
                  index === 0 ? (
                    <th key={index} scope="row" className={cellClass(column)}>
                      {column.cell(row)}
                    </th>
                  ) : (
                    <td key={index} className={cellClass(column)}>
                      {column.cell(row)}
                    </td>
                  ),
                )}
              </tr>,
              opened && (
                <tr key={`${key} detail`} className={styles.detail}>
                  <td colSpan={columns.length}>{opened}</td>
                </tr>
              ),
            ];
          })}
        </tbody>
      </table>
    </Scroller>
  );
}
