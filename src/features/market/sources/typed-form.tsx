import { formatDate } from '../../../engine/calendar/date-names.ts';
import type { MarketRow } from '../../../engine/market/market.ts';
import { parseTypedPrice, type TypedPrice } from '../../../files/market/typed-price.ts';
import { writeInstrument } from '../../../state/derived/notation.ts';
import { useSeries } from '../../../state/derived/snapshot.ts';
import { useAsOf } from '../../../state/derived/terms.ts';
import { currentFutures } from '../../../state/prices/saved-market.ts';
import { saveTyped } from '../../../state/prices/typed-prices.ts';
import { announce } from '../../../state/toasts.ts';
import { INSTRUMENT_FIELDS } from '../../../state/reading/instrument-fields.ts';
import { type FormField, RowForm } from '../../../ui/fields/row-form.tsx';

const FIELDS: readonly FormField<keyof TypedPrice>[] = [
  { name: 'date', label: 'Date', size: 11 },
  ...INSTRUMENT_FIELDS,
  { name: 'settle', label: 'Price', size: 8 },
];

export const setPrice = (row: MarketRow): void =>
  announce(`Set ${writeInstrument(row.instrument)} on ${formatDate(row.date)}.`, saveTyped([row]));

export function TypedForm() {
  const { date } = useAsOf();
  const series = useSeries();
  return (
    <details>
      <summary>Enter a price of any contract, option or day</summary>
      <RowForm
        key={date}
        label="Enter a price"
        fields={FIELDS}
        initial={{ date, instrument: series.first.id, right: '', strike: '', settle: '' }}
        action="Set"
        parse={(typed) => parseTypedPrice(typed, currentFutures())}
        onSubmit={setPrice}
      />
    </details>
  );
}
