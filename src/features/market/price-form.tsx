import { formatDate } from '../../engine/calendar/date-names.ts';
import { marketOf, type MarketRow, settlementOn } from '../../engine/market/market.ts';
import { parseTypedPrice, type TypedPrice } from '../../files/market/typed-price.ts';
import { writeInstrument } from '../../state/derived/notation.ts';
import { useSeries } from '../../state/derived/snapshot.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { storePrices } from '../../state/prices/market-edits.ts';
import { currentMarket } from '../../state/prices/market-store.ts';
import { packMarket } from '../../state/prices/packed-market.ts';
import { INSTRUMENT_FIELDS } from '../../state/reading/instrument-fields.ts';
import { type FormField, RowForm } from '../../ui/fields/row-form.tsx';

const FIELDS: readonly FormField<keyof TypedPrice>[] = [
  { name: 'date', label: 'Date', size: 11 },
  ...INSTRUMENT_FIELDS,
  { name: 'settle', label: 'Settlement', size: 8 },
];

/** Only the settlement changes; the day's volume and the like stay. */
export function correctPrice({ date, instrument, settlement: { settle } }: MarketRow): void {
  const settlement = { ...settlementOn(currentMarket(), instrument, date), settle };
  storePrices(
    packMarket(marketOf([{ date, instrument, settlement }])),
    `Set ${writeInstrument(instrument)} on ${formatDate(date)}.`,
  );
}

export function PriceForm() {
  const { date } = useAsOf();
  const series = useSeries();
  return (
    <RowForm
      key={date}
      label="Enter a price"
      fields={FIELDS}
      initial={{ date, instrument: series.first.id, right: '', strike: '', settle: '' }}
      action="Set"
      parse={(typed) => parseTypedPrice(typed, currentMarket())}
      onSubmit={correctPrice}
    />
  );
}
