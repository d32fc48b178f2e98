import { useState } from 'react';
import type { Position } from '../../engine/contracts/position.ts';
import {
  asTyped,
  parseTypedPosition,
  type TypedPosition,
} from '../../files/positions/typed-position.ts';
import { addRows, asRows, correctRow, useUsualAccount } from '../../state/book/book-edits.ts';
import type { BookRow } from '../../state/book/book-format.ts';
import { writeInstrument, writeLots } from '../../state/derived/notation.ts';
import { useSeries } from '../../state/derived/snapshot.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { INSTRUMENT_FIELDS } from '../../state/reading/instrument-fields.ts';
import { type FormField, RowForm } from '../../ui/fields/row-form.tsx';

const FIELDS: readonly FormField<keyof TypedPosition>[] = [
  { name: 'account', label: 'Account', size: 8 },
  ...INSTRUMENT_FIELDS,
  { name: 'quantity', label: 'Lots, − if short', size: 7 },
  { name: 'price', label: 'Price', size: 7, placeholder: 'Optional' },
  { name: 'traded', label: 'Traded', size: 11, placeholder: 'Optional' },
  { name: 'delta', label: 'Delta', size: 7, placeholder: 'Optional' },
];

/** Adds a position or, given one, edits it. */
export function PositionForm({ row, onDone }: { row?: BookRow; onDone?: () => void }) {
  const { date } = useAsOf();
  const account = useUsualAccount();
  const series = useSeries();
  // Another tab may change the row while this form is open.
  const [opened] = useState(row);
  const blank = {
    account,
    instrument: series.first.id,
    right: '',
    strike: '',
    quantity: '',
    price: '',
    delta: '',
    traded: date,
  };

  function submit(position: Position) {
    const name = writeInstrument(position.instrument);
    if (opened) correctRow(opened, position, `Changed ${name}.`);
    else addRows(asRows([position], date), `Added ${writeLots(position.quantity)} ${name}.`);
    onDone?.();
  }

  return (
    <RowForm
      label={row ? 'Edit the position' : 'Add a position'}
      fields={FIELDS}
      initial={row ? asTyped(row) : blank}
      action={row ? 'Save' : 'Add'}
      parse={(typed) => parseTypedPosition(typed, date)}
      onSubmit={submit}
    />
  );
}
