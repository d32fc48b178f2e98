import {
  columnGroupingFeature,
  columnVisibilityFeature,
  type ColumnVisibilityState,
  constructAggregationFn,
  createColumnHelper,
  createExpandedRowModel,
  createGroupedRowModel,
  createSortedRowModel,
  rowAggregationFeature,
  rowExpandingFeature,
  rowSortingFeature,
  sortFn_basic,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { type ReactNode, useMemo, useState } from 'react';
import { usePhone } from '../use-phone.ts';
import type { Column } from './table.tsx';

export interface SortableColumn<Row> extends Column<Row> {
  /** For a column whose title changes. */
  readonly id?: string;
  readonly sortKey?: (row: Row) => string | number | undefined;
  /** Gives the column's subtotal for each group, and its total. Groups are sorted by it. */
  readonly total?: {
    readonly of: (rows: readonly Row[]) => number | undefined;
    readonly cell: (total: number, rows: readonly Row[]) => ReactNode;
  };
  /** Where the user can choose columns, this one starts hidden. */
  readonly extra?: boolean;
}

export interface Grouping<Row> {
  readonly keyOf: (row: Row) => string;
  readonly heading: (rows: readonly Row[]) => ReactNode;
}

export interface LongTableInputs<Row> {
  /** Pass the same array on each render, or the rows are sorted again. */
  readonly columns: readonly SortableColumn<Row>[];
  readonly rows: readonly Row[];
  readonly keyOf: (row: Row) => string;
  /** Rows go under headings that fold, with subtotals. Groups keep the order of their first rows. */
  readonly grouping?: Grouping<Row>;
  /** The last heading becomes a menu of the columns between the first and the last. */
  readonly choosesColumns?: boolean;
}

const features = tableFeatures({
  rowSortingFeature,
  columnGroupingFeature,
  rowAggregationFeature,
  rowExpandingFeature,
  columnVisibilityFeature,
  sortedRowModel: createSortedRowModel(),
  groupedRowModel: createGroupedRowModel(),
  expandedRowModel: createExpandedRowModel(),
});

const GROUP = 'group';

export const idOf = ({ id, title }: { id?: string; title: string }): string => id ?? title;

function columnDefinitions<Row extends object>(
  columns: readonly SortableColumn<Row>[],
  grouping?: Grouping<Row>,
) {
  const helper = createColumnHelper<typeof features, Row>();
  return helper.columns([
    helper.accessor((row): unknown => grouping?.keyOf(row), { id: GROUP }),
    ...columns.map((column) =>
      helper.accessor((row): unknown => column.sortKey?.(row), {
        id: idOf(column),
        enableSorting: !!column.sortKey,
        sortFn: sortFn_basic,
        sortUndefined: 'last',
        aggregationFn: constructAggregationFn<typeof features, Row, unknown, number | undefined>({
          aggregate: ({ rows }) => column.total?.of(rows.map(({ original }) => original)),
        }),
      }),
    ),
  ]);
}

/** A long table's sorting, grouping, totals and choice of columns. */
export function useLongTable<Row extends object>(inputs: LongTableInputs<Row>) {
  const { columns, rows, keyOf, grouping, choosesColumns } = inputs;
  const isPhone = usePhone();
  // Only the user's own choices are kept. The defaults follow the width, so turning a phone shows
  // more columns.
  const [chosen, setChosen] = useState<ColumnVisibilityState>({});
  const columnVisibility = useMemo(() => {
    const hidden = columns.filter(
      ({ extra, optional }) => choosesColumns && (!!extra || (!!optional && isPhone)),
    );
    return { ...Object.fromEntries(hidden.map((column) => [idOf(column), false])), ...chosen };
  }, [columns, choosesColumns, isPhone, chosen]);
  return useTable({
    features,
    data: rows,
    columns: useMemo(() => columnDefinitions(columns, grouping), [columns, grouping]),
    getRowId: keyOf,
    sortDescFirst: false,
    autoResetExpanded: false,
    initialState: { grouping: grouping ? [GROUP] : [], expanded: true },
    state: { columnVisibility },
    onColumnVisibilityChange: setChosen,
  });
}

export type LongTableModel<Row extends object> = ReturnType<typeof useLongTable<Row>>;
