import {
  createColumnHelper,
  rowSortingFeature,
  type SortingState,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { useVirtualizer } from '@tanstack/react-virtual';
import clsx from 'clsx';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { useMemo, useState } from 'react';
import styles from './table.module.css';
import { cellClass, type Column } from './table.tsx';

export interface SortableColumn<Row> extends Column<Row> {
  readonly sortKey?: (row: Row) => string | number;
}

interface LongTableProps<Row> {
  readonly label: string;
  /** The same list from one render to the next, or the rows are sorted again. */
  readonly columns: readonly SortableColumn<Row>[];
  readonly rows: readonly Row[];
  readonly keyOf: (row: Row) => string;
}

const ROW_HEIGHT = 37;
const features = tableFeatures({ rowSortingFeature });
const ARIA_SORT = { asc: 'ascending', desc: 'descending' } as const;

function sorted<Row>(
  rows: readonly Row[],
  sortKey: SortableColumn<Row>['sortKey'],
  descending = false,
): readonly Row[] {
  if (!sortKey) return rows;
  const order = descending ? -1 : 1;
  return rows
    .map((row) => ({ row, key: sortKey(row) }))
    .sort((a, b) => order * (Number(a.key > b.key) - Number(a.key < b.key)))
    .map(({ row }) => row);
}

const Spacer = ({ height }: { height: number }) =>
  height > 0 ? <tr aria-hidden style={{ height }} /> : null;

/** Sorts any number of rows, and gives the table model and the DOM only those in view. */
export function LongTable<Row extends object>({
  label,
  columns,
  rows,
  keyOf,
}: LongTableProps<Row>) {
  const [scroller, setScroller] = useState<HTMLDivElement | null>(null);
  const [sorting, setSorting] = useState<SortingState>([]);
  const [sort] = sorting;
  const ordered = useMemo(
    () => sorted(rows, columns[Number(sort?.id)]?.sortKey, sort?.desc),
    [rows, columns, sort],
  );

  // eslint-disable-next-line react-hooks/incompatible-library -- The app does not use React Compiler.
  const virtualizer = useVirtualizer({
    count: ordered.length,
    getScrollElement: () => scroller,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  const items = virtualizer.getVirtualItems();
  const [from, to] = [items[0]?.index ?? 0, (items.at(-1)?.index ?? -1) + 1];

  const table = useTable({
    features,
    data: useMemo(() => ordered.slice(from, to), [ordered, from, to]),
    columns: useMemo(() => {
      const helper = createColumnHelper<typeof features, Row>();
      return helper.columns(
        columns.map(({ sortKey }, index) =>
          helper.accessor((row) => sortKey?.(row), { id: String(index), enableSorting: !!sortKey }),
        ),
      );
    }, [columns]),
    getRowId: keyOf,
    manualSorting: true,
    sortDescFirst: false,
    state: { sorting },
    onSortingChange: setSorting,
  });

  return (
    <div
      ref={setScroller}
      className={clsx(styles.scroller, styles.long)}
      role="group"
      aria-label={label}
      tabIndex={0}
    >
      <table className={styles.table} aria-label={label} aria-rowcount={ordered.length + 1}>
        <thead>
          <tr aria-rowindex={1}>
            {columns.map((column, index) => {
              const model = table.getColumn(String(index));
              const direction = model?.getIsSorted();
              return (
                <th
                  key={index}
                  scope="col"
                  className={cellClass(column)}
                  aria-sort={direction ? ARIA_SORT[direction] : undefined}
                >
                  {model?.getCanSort() ? (
                    <button type="button" onClick={model.getToggleSortingHandler()}>
                      {column.title}
                      {direction && (direction === 'asc' ? <ArrowUp /> : <ArrowDown />)}
                    </button>
                  ) : (
                    (column.heading ?? column.title)
                  )}
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          <Spacer height={from * ROW_HEIGHT} />
          {table.getRowModel().rows.map(({ id, index, original }) => (
            <tr key={id} aria-rowindex={from + index + 2} style={{ height: ROW_HEIGHT }}>
              {columns.map((column, at) => (
                <td key={at} className={cellClass(column)}>
                  {column.cell(original)}
                </td>
              ))}
            </tr>
          ))}
          <Spacer height={(ordered.length - to) * ROW_HEIGHT} />
        </tbody>
      </table>
    </div>
  );
}
