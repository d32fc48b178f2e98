import { memoizeLatest } from '../../engine/collections.ts';
import type { Market } from '../../engine/market/market.ts';
import { SavedDocument, useSaved } from '../saved/saved-document.ts';
import { announce } from '../toasts.ts';
import { FEED_FORMAT, MARKET_FORMAT } from './market-format.ts';
import { merged, overlap, unpackMarket, without, type PackedMarket } from './packed-market.ts';

export const marketDocument = new SavedDocument(MARKET_FORMAT);
export const feedDocument = new SavedDocument(FEED_FORMAT);

/** What the user imported or corrected wins over the feed, which would otherwise undo it at each refresh. */
const combined = memoizeLatest((feed: PackedMarket, own: PackedMarket) => merged(feed, own));
const unpacked = memoizeLatest(unpackMarket);

export const currentMarket = (): Market =>
  unpacked(combined(feedDocument.value.market, marketDocument.value));

export const useOwnPrices = (): PackedMarket => useSaved(marketDocument, (own) => own);

export const usePackedMarket = (): PackedMarket =>
  combined(
    useSaved(feedDocument, ({ market }) => market),
    useOwnPrices(),
  );

export const useMarket = (): Market => unpacked(usePackedMarket());

export function storePrices(prices: PackedMarket, message: string, alsoUndo?: () => void): void {
  const replaced = overlap(marketDocument.value, prices);
  marketDocument.edit((own) => merged(own, prices));
  announce(message, () => {
    marketDocument.edit((own) => merged(without(own, prices), replaced));
    alsoUndo?.();
  });
}

export function removePrices(prices: PackedMarket, message: string): void {
  const removed = overlap(marketDocument.value, prices);
  marketDocument.edit((own) => without(own, prices));
  announce(message, () => marketDocument.edit((own) => merged(removed, own)));
}
