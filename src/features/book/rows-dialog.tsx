import { Pencil, Trash2 } from 'lucide-react';
import { useMemo, useState } from 'react';
import { countOf, formatNumber } from '../../engine/notation/numbers.ts';
import { removeRows } from '../../state/book/book-edits.ts';
import type { BookRow } from '../../state/book/book-format.ts';
import { writeInstrument, writeLots } from '../../state/derived/notation.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { LongTable, type SortableColumn } from '../../ui/tables/long-table.tsx';
import { Hint, Unseen } from '../../ui/text.tsx';
import styles from './book.module.css';
import { PositionForm } from './position-form.tsx';
import { dayText, priceInColumn } from './position-words.ts';
import { MOST_LINES } from './table-lines.ts';

export function removeWithMessage(rows: readonly BookRow[]): void {
  const name = rows[0] ? writeInstrument(rows[0].instrument) : '';
  removeRows(
    rows,
    `Removed ${rows.length > 1 ? `${countOf(rows.length, 'row')} in ` : ''}${name}.`,
  );
}

function RowActions({ row, onEdit }: { row: BookRow; onEdit: () => void }) {
  const name = writeInstrument(row.instrument);
  return (
    <>
      <Button look="quiet" label={`Edit ${name}`} onClick={onEdit}>
        <Pencil />
      </Button>
      <span className={styles.wideOnly}>
        <Button look="quiet" label={`Remove ${name}`} onClick={() => removeWithMessage([row])}>
          <Trash2 />
        </Button>
      </span>
    </>
  );
}

function RowList({ rows, onEdit }: { rows: readonly BookRow[]; onEdit: (row: BookRow) => void }) {
  const notation = useNotation();
  const listed = useMemo(() => rows.slice(0, MOST_LINES), [rows]);
  const columns = useMemo(
    (): SortableColumn<BookRow>[] => [
      {
        title: 'Account',
        sortKey: ({ account }) => account.toLowerCase(),
        cell: ({ account }) => account || 'No account',
      },
      {
        title: 'Day',
        sortKey: ({ traded }) => traded ?? '',
        cell: dayText,
      },
      { title: 'Contract', optional: true, cell: ({ instrument }) => writeInstrument(instrument) },
      {
        title: 'Lots',
        numeric: true,
        sortKey: ({ quantity }) => quantity,
        cell: ({ quantity }) => writeLots(quantity),
      },
      {
        title: 'Price',
        numeric: true,
        cell: ({ price, instrument }) => priceInColumn(price, instrument, notation),
      },
      {
        title: 'Actions',
        heading: <Unseen>Actions</Unseen>,
        numeric: true,
        cell: (row) => <RowActions row={row} onEdit={() => onEdit(row)} />,
      },
    ],
    [notation, onEdit],
  );
  return (
    <>
      <LongTable label="Rows in this line" columns={columns} rows={listed} keyOf={({ id }) => id} />
      {rows.length > listed.length && (
        <Hint>
          Filter the book by account to see the other {formatNumber(rows.length - listed.length)}.
        </Hint>
      )}
    </>
  );
}

/** Edits the row behind a line of a table. Where the line comes from several, it lists them first. */
export function RowsDialog({ rows, onClose }: { rows: readonly BookRow[]; onClose: () => void }) {
  const [picked, setPicked] = useState<BookRow>();
  const row = rows.length === 1 ? rows[0] : picked;
  const done = rows.length === 1 ? onClose : () => setPicked(undefined);

  function removeShown() {
    removeWithMessage(row ? [row] : rows);
    (row ? done : onClose)();
  }

  return (
    <Dialog
      title={row ? 'Edit the position' : `The ${countOf(rows.length, 'row')} behind this line`}
      onClose={onClose}
      footer={
        <>
          {picked && <Button onClick={done}>Back to the list</Button>}
          <Button onClick={removeShown}>
            <Trash2 /> {row ? 'Remove' : 'Remove them all'}
          </Button>
        </>
      }
    >
      {row ? (
        <PositionForm key={row.id} row={row} onDone={done} />
      ) : (
        <RowList rows={rows} onEdit={setPicked} />
      )}
    </Dialog>
  );
}
