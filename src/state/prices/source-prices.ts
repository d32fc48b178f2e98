import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { monthOf } from '../../engine/calendar/iso-month.ts';
import type { StoredPrices } from '../../sources/source.ts';
import type { SourceId } from '../../sources/table.ts';
import { joined } from './all-prices.ts';
import {
  dateOfLine,
  instrumentOfKey,
  NO_PRICES,
  type PackedMarket,
  unpackMarket,
} from './packed-market.ts';
import { allParts, isReady, openParts } from './parts.ts';

/** One source's prices, in the form in which that source may look at them. */
export const asStoredPrices = (prices: PackedMarket): StoredPrices => ({
  market: unpackMarket(prices),
  days: Object.entries(prices).map(([key, text]) => ({
    instrument: instrumentOfKey(key),
    dates: text.split('\n').map(dateOfLine),
  })),
});

/** Reads only those of a source's parts that can hold a price of `date` or later. */
export async function readStoredSince(id: SourceId, date: IsoDate): Promise<StoredPrices> {
  const month = monthOf(date);
  const parts = allParts().filter(
    (part) =>
      part.source.id === id && (part.kind === 'futures' ? `${part.year}-12` : part.month) >= month,
  );
  await openParts(parts);
  if (!parts.every(isReady)) throw new Error('Your stored prices could not be read.');
  return asStoredPrices(joined(parts)[id] ?? NO_PRICES);
}
