import { Trash2 } from 'lucide-react';
import { useMemo } from 'react';
import { formatDate, formatDay } from '../../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../../engine/calendar/iso-date.ts';
import {
  type Instrument,
  isOption,
  keyOf,
  symbolOf,
} from '../../../engine/contracts/instrument.ts';
import type { Price } from '../../../engine/contracts/premium.ts';
import type { Settlement } from '../../../engine/market/market.ts';
import { formatNumber } from '../../../engine/notation/numbers.ts';
import type { Notation } from '../../../engine/notation/prices.ts';
import { parseTypedPrice } from '../../../files/market/typed-price.ts';
import type { Source } from '../../../sources/source.ts';
import type { SourceId } from '../../../sources/table.ts';
import { writeInstrument, writePrice } from '../../../state/derived/notation.ts';
import { useNotation } from '../../../state/derived/terms.ts';
import { useAllPrices } from '../../../state/prices/all-prices.ts';
import { removePrices } from '../../../state/prices/edit-prices.ts';
import { onlyInstruments, packDays, unpackMarket } from '../../../state/prices/packed-market.ts';
import { entriesOf, type PricesBySource } from '../../../state/prices/prices-format.ts';
import { currentFutures } from '../../../state/prices/saved-market.ts';
import { announce } from '../../../state/toasts.ts';
import { Button } from '../../../ui/button.tsx';
import { Dialog } from '../../../ui/dialog.tsx';
import { Field } from '../../../ui/fields/field.tsx';
import { LongTable, type SortableColumn } from '../../../ui/tables/long-table.tsx';
import { Hint, Unseen } from '../../../ui/text.tsx';
import type { SourceProps } from './forms.ts';
import { setPrice } from './typed-form.tsx';

interface Day extends Settlement {
  readonly date: IsoDate;
  /** The highest source that has this day, and its price. */
  readonly inUse?: { readonly source: Source<SourceId>; readonly settle?: Price };
}

/** One source's days of an instrument, the latest first. */
function daysOf(prices: PricesBySource, id: SourceId, instrument: Instrument): Day[] {
  const key = keyOf(instrument);
  const layers = entriesOf(prices).map(([source, own]) => ({
    source,
    days: unpackMarket(onlyInstruments(own, new Set([key]))).histories.get(key)?.days,
  }));
  const own = layers.find(({ source }) => source.id === id)?.days ?? [];
  return [...own].toReversed().map(([date, day]) => {
    const top = layers.find(({ days }) => days?.has(date));
    return {
      ...day,
      date,
      inUse: top && { source: top.source, settle: top.days?.get(date)?.settle },
    };
  });
}

function dayColumns(
  id: SourceId,
  instrument: Instrument,
  notation: Notation,
): SortableColumn<Day>[] {
  const text = (price?: Price) => (price ? writePrice(price, instrument, notation) : '');
  const count = (value?: number) => (value === undefined ? '–' : formatNumber(value));
  const terms = {
    instrument: symbolOf(instrument),
    right: isOption(instrument) ? instrument.right : '',
    strike: isOption(instrument) ? instrument.strike.toString() : '',
  };
  const remove = ({ date }: Day) =>
    announce(
      `Removed ${writeInstrument(instrument)} on ${formatDate(date)}.`,
      removePrices(id, packDays([{ instrument, date }])),
    );

  return [
    { title: 'Date', sortKey: ({ date }) => date, cell: ({ date }) => formatDay(date) },
    instrument.kind === 'futures-spread'
      ? {
          title: 'Spread or traded range',
          numeric: true,
          cell: ({ settle, low, high }) => (low ? `${text(low)} to ${text(high)}` : text(settle)),
        }
      : {
          title: 'Price in use',
          numeric: true,
          cell: ({ date, inUse }) => (
            <Field
              patient
              label={`Price on ${formatDate(date)}`}
              value={text(inUse?.settle)}
              parse={(typed) =>
                parseTypedPrice({ ...terms, date, settle: typed }, currentFutures())
              }
              onCommit={setPrice}
            />
          ),
        },
    {
      title: 'From',
      cell: ({ inUse, settle }) =>
        inUse?.source.id === id
          ? inUse.source.name
          : `${inUse?.source.name ?? ''}, over ${text(settle)}`,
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
      cell: (day) => (
        <Button look="quiet" label={`Remove ${formatDate(day.date)}`} onClick={() => remove(day)}>
          <Trash2 />
        </Button>
      ),
    },
  ];
}

interface Props extends SourceProps {
  readonly instrument: Instrument;
  readonly onClose: () => void;
}

export function DaysDialog({ source: { id, name }, instrument, onClose }: Props) {
  const prices = useAllPrices();
  const notation = useNotation();
  const days = useMemo(() => daysOf(prices ?? {}, id, instrument), [prices, id, instrument]);
  const columns = useMemo(() => dayColumns(id, instrument, notation), [id, instrument, notation]);
  return (
    <Dialog
      title={`${writeInstrument(instrument)}: prices from ${name}`}
      onClose={onClose}
      showsMessages
    >
      <Hint>
        Type over a price to correct it. Your price is saved under Typed and is used instead. The
        source’s own price is kept.
      </Hint>
      <LongTable label="Days" rows={days} columns={columns} keyOf={({ date }) => date} />
    </Dialog>
  );
}
