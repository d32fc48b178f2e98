import { Trash2 } from 'lucide-react';
import { useMemo } from 'react';
import { formatDate, formatDay } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { type Instrument, isOption, keyOf, symbolOf } from '../../engine/contracts/instrument.ts';
import type { Price } from '../../engine/contracts/premium.ts';
import type { Settlement } from '../../engine/market/market.ts';
import { formatNumber } from '../../engine/notation/numbers.ts';
import type { Notation } from '../../engine/notation/prices.ts';
import { parseTypedPrice } from '../../files/market/typed-price.ts';
import { writeInstrument, writePrice } from '../../state/derived/notation.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { removePrices } from '../../state/prices/market-edits.ts';
import { currentMarket, useMarket, useOwnPrices } from '../../state/prices/market-store.ts';
import { unpackMarket } from '../../state/prices/packed-market.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/fields/field.tsx';
import { LongTable, type SortableColumn } from '../../ui/tables/long-table.tsx';
import { Badge, Hint, Unseen } from '../../ui/text.tsx';
import { correctPrice } from './price-form.tsx';

interface Day extends Settlement {
  readonly date: IsoDate;
}

function dayColumns(
  instrument: Instrument,
  notation: Notation,
  own: ReadonlySet<IsoDate>,
): SortableColumn<Day>[] {
  const text = (price?: Price) => (price ? writePrice(price, instrument, notation) : '');
  const count = (value?: number) => (value === undefined ? '–' : formatNumber(value));
  const terms = {
    instrument: symbolOf(instrument),
    right: isOption(instrument) ? instrument.right : '',
    strike: isOption(instrument) ? instrument.strike.toString() : '',
  };
  const remove = ({ date }: Day) =>
    removePrices(
      { [keyOf(instrument)]: date },
      `Removed ${writeInstrument(instrument)} on ${formatDate(date)}.`,
    );

  return [
    { title: 'Date', sortKey: ({ date }) => date, cell: ({ date }) => formatDay(date) },
    instrument.kind === 'futures-spread'
      ? {
          title: 'Traded range',
          numeric: true,
          cell: ({ low, high }) => `${text(low)} to ${text(high)}`,
        }
      : {
          title: 'Settlement',
          numeric: true,
          cell: ({ date, settle }) => (
            <Field
              patient
              label={`Settlement on ${formatDate(date)}`}
              value={text(settle)}
              parse={(typed) => parseTypedPrice({ ...terms, date, settle: typed }, currentMarket())}
              onCommit={correctPrice}
            />
          ),
        },
    { title: 'Volume', numeric: true, optional: true, cell: ({ volume }) => count(volume) },
    {
      title: 'Open interest',
      numeric: true,
      optional: true,
      cell: ({ openInterest }) => count(openInterest),
    },
    {
      title: 'Remove',
      heading: <Unseen>Remove</Unseen>,
      numeric: true,
      cell: (day) =>
        own.has(day.date) ? (
          <Button look="quiet" label={`Remove ${formatDate(day.date)}`} onClick={() => remove(day)}>
            <Trash2 />
          </Button>
        ) : (
          <Badge tone="muted">Feed</Badge>
        ),
    },
  ];
}

export function DaysDialog({
  instrument,
  onClose,
}: {
  instrument: Instrument;
  onClose: () => void;
}) {
  const key = keyOf(instrument);
  const history = useMarket().histories.get(key);
  const ownText = useOwnPrices()[key];
  const notation = useNotation();
  const days = useMemo(
    () => [...(history?.days ?? [])].map(([date, day]): Day => ({ date, ...day })).reverse(),
    [history],
  );
  const columns = useMemo(
    () =>
      dayColumns(
        instrument,
        notation,
        new Set(
          unpackMarket(ownText ? { [key]: ownText } : {})
            .histories.get(key)
            ?.days.keys(),
        ),
      ),
    [instrument, notation, key, ownText],
  );

  return (
    <Dialog title={writeInstrument(instrument)} onClose={onClose}>
      <Hint>Type over a settlement to correct it. Ctrl+Z undoes a change.</Hint>
      <LongTable label="Days" rows={days} columns={columns} keyOf={({ date }) => date} />
    </Dialog>
  );
}
