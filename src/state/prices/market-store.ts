import { memoizeLatest } from '../../engine/collections.ts';
import type { Market } from '../../engine/market/market.ts';
import { SavedDocument, useSaved } from '../storage/saved-document.ts';
import { FEED_FORMAT, MARKET_FORMAT } from './market-format.ts';
import { merged, type PackedMarket, unpackMarket } from './packed-market.ts';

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
