import { ArrowDown, ArrowUp, Columns3 } from 'lucide-react';
import { Checkbox } from '../fields/choices.tsx';
import { Popover } from '../popover.tsx';
import { cellClass } from './table.tsx';
import { idOf, type LongTableModel, type SortableColumn } from './use-long-table.ts';

interface HeadProps<Row extends object> {
  readonly table: LongTableModel<Row>;
  readonly shown: readonly SortableColumn<Row>[];
  /** The columns that the user can show or hide. */
  readonly choices: readonly SortableColumn<Row>[];
}

const ARIA_SORT = { asc: 'ascending', desc: 'descending' } as const;

function ColumnMenu<Row extends object>({ table, choices }: Omit<HeadProps<Row>, 'shown'>) {
  return (
    <Popover
      look="quiet"
      className="screen-only"
      name="Columns"
      label="Choose columns"
      trigger={<Columns3 />}
    >
      {choices.map((column) => {
        const model = table.getColumn(idOf(column));
        return (
          <Checkbox
            key={idOf(column)}
            checked={!!model?.getIsVisible()}
            onChange={(isShown) => model?.toggleVisibility(isShown)}
          >
            {column.title}
          </Checkbox>
        );
      })}
    </Popover>
  );
}

export function LongTableHead<Row extends object>({ table, shown, choices }: HeadProps<Row>) {
  return (
    <thead>
      <tr aria-rowindex={1}>
        {shown.map((column, index) => {
          const model = table.getColumn(idOf(column));
          const direction = model?.getIsSorted();
          return (
            <th
              key={idOf(column)}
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
              {choices.length > 0 && index === shown.length - 1 && (
                <ColumnMenu table={table} choices={choices} />
              )}
            </th>
          );
        })}
      </tr>
    </thead>
  );
}
