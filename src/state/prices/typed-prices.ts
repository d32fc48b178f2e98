import type { Instrument } from '../../engine/contracts/instrument.ts';
import { keyOf } from '../../engine/contracts/instrument.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { memoizeLatest } from '../../engine/collections.ts';
import { type Market, marketOf, type MarketRow } from '../../engine/market/market.ts';
import { overlaid } from '../../engine/market/overlay.ts';
import { SavedDocument, useSaved } from '../storage/saved-document.ts';
import { TYPED_FORMAT } from './market-format.ts';
import { currentMarket, useMarket } from './market-store.ts';
import { merged, overlap, packMarket, unpackMarket, without } from './packed-market.ts';

/** Prices typed in the chain. They are kept apart from imports, which they win over on their own day. */
export const typedDocument = new SavedDocument(TYPED_FORMAT);

const unpacked = memoizeLatest(unpackMarket);
const withTyped = memoizeLatest((market: Market, typed: Market) =>
  overlaid(market, typed, 'typed'),
);

export const useTypedPrices = (): Market => unpacked(useSaved(typedDocument, (typed) => typed));

/** Every price that the user has saved: the feed's, the imported and the typed. */
export const useSavedPrices = (): Market => withTyped(useMarket(), useTypedPrices());

export const currentSavedPrices = (): Market =>
  withTyped(currentMarket(), unpacked(typedDocument.value));

export function saveTyped(rows: readonly MarketRow[]): void {
  const prices = packMarket(marketOf(rows));
  typedDocument.edit((typed) => merged(typed, prices));
}

/** Returns what puts them back. */
export function removeTyped(
  days: readonly { instrument: Instrument; date: IsoDate }[],
): () => void {
  const unwanted = days.reduce(
    (all, { instrument, date }) => merged(all, { [keyOf(instrument)]: date }),
    {},
  );
  const removed = overlap(typedDocument.value, unwanted);
  typedDocument.edit((typed) => without(typed, unwanted));
  return () => typedDocument.edit((typed) => merged(removed, typed));
}
