import { useVirtualizer } from '@tanstack/react-virtual';
import clsx from 'clsx';
import { type ReactNode, useState } from 'react';
import { usePrinting } from '../use-printing.ts';
import { LongTableHead } from './long-table-head.tsx';
import long from './long-table.module.css';
import { Opener } from './opener.tsx';
import styles from './table.module.css';
import { cellClass } from './table.tsx';
import { idOf, type LongTableInputs, type SortableColumn, useLongTable } from './use-long-table.ts';

export type { SortableColumn };

const ROW_HEIGHT = 37;
/** About forty pages. */
const MOST_PRINTED = 2000;

const Spacer = ({ rows }: { rows: number }) =>
  rows > 0 ? (
    <tr aria-hidden className="screen-only" style={{ height: rows * ROW_HEIGHT }} />
  ) : null;

interface CellsProps<Row> {
  readonly columns: readonly SortableColumn<Row>[];
  readonly header: ReactNode;
  readonly cell: (column: SortableColumn<Row>) => ReactNode;
}

const Cells = <Row,>({ columns, header, cell }: CellsProps<Row>) =>
  columns.map((column, index) =>
    index === 0 ? (
      <th key={idOf(column)} scope="row" className={cellClass(column)}>
        {header}
      </th>
    ) : (
      <td key={idOf(column)} className={cellClass(column)}>
        {cell(column)}
      </td>
    ),
  );

const totalCell = <Row,>({ total }: SortableColumn<Row>, value: unknown, rows: readonly Row[]) =>
  typeof value === 'number' && total?.cell(value, rows);

/** A table that sorts, and can group and total. Only the rows in view are in the page, until it is printed. */
export function LongTable<Row extends object>(props: LongTableInputs<Row> & { label: string }) {
  const { label, columns, rows, grouping, choosesColumns } = props;
  const table = useLongTable(props);
  const ordered = table.getRowModel().rows;
  const [scroller, setScroller] = useState<HTMLDivElement | null>(null);
  const isPrinting = usePrinting();

  // eslint-disable-next-line react-hooks/incompatible-library -- The app does not use React Compiler.
  const inView = useVirtualizer({
    count: ordered.length,
    getScrollElement: () => scroller,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  }).getVirtualItems();
  const from = isPrinting ? 0 : (inView[0]?.index ?? 0);
  const to = isPrinting ? MOST_PRINTED : (inView.at(-1)?.index ?? -1) + 1;

  const shown = columns
    .filter((column) => table.getColumn(idOf(column))?.getIsVisible())
    // A column that the user has chosen stays on a phone too.
    .map((column) => (choosesColumns ? { ...column, optional: false } : column));
  const hasTotal = table.getGroupedRowModel().rows.length > 1 && !!grouping;

  function cellsOf(row: (typeof ordered)[number]) {
    if (!row.getIsGrouped()) {
      const cell = (column?: SortableColumn<Row>) => column?.cell(row.original);
      return <Cells columns={shown} header={cell(shown[0])} cell={cell} />;
    }
    const own = row.subRows.map(({ original }) => original);
    const header = (
      <Opener isOpen={row.getIsExpanded()} onToggle={() => row.toggleExpanded()}>
        {grouping?.heading(own)}
      </Opener>
    );
    return (
      <Cells
        columns={shown}
        header={header}
        cell={(column) => totalCell(column, row.getValue(idOf(column)), own)}
      />
    );
  }

  return (
    <div
      ref={setScroller}
      className={clsx(styles.scroller, long.long, grouping && long.grouped)}
      role="group"
      aria-label={label}
      tabIndex={0}
    >
      <table
        className={styles.table}
        aria-label={label}
        aria-rowcount={ordered.length + (hasTotal ? 2 : 1)}
      >
        <LongTableHead
          table={table}
          shown={shown}
          choices={choosesColumns ? columns.slice(1, -1) : []}
        />
        <tbody>
          <Spacer rows={from} />
          {ordered.slice(from, to).map((row, index) => (
            <tr
              key={row.id}
              aria-rowindex={from + index + 2}
              className={clsx(row.getIsGrouped() && long.group)}
              style={{ height: isPrinting ? undefined : ROW_HEIGHT }}
            >
              {cellsOf(row)}
            </tr>
          ))}
          <Spacer rows={ordered.length - to} />
        </tbody>
        {hasTotal && (
          <tfoot>
            <tr aria-rowindex={ordered.length + 2}>
              <Cells
                columns={shown}
                header="Total"
                cell={(column) =>
                  totalCell(column, table.getColumn(idOf(column))?.getAggregationValue(), rows)
                }
              />
            </tr>
          </tfoot>
        )}
      </table>
      {isPrinting && ordered.length > to && (
        <p>
          And {(ordered.length - to).toLocaleString('en-US')} more rows. Export the table to get
          them all.
        </p>
      )}
    </div>
  );
}
