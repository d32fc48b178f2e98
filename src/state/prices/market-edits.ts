import { countOf } from '../../engine/notation/numbers.ts';
import { announce } from '../toasts.ts';
import { MARKET_FORMAT } from './market-format.ts';
import { marketDocument } from './market-store.ts';
import { merged, overlap, type PackedMarket, rowCount, sameIn, without } from './packed-market.ts';

/**
 * Edits the user's prices, and returns a way to get the rows of `touched` as they were before. An
 * edit is applied again to what another tab has stored meanwhile, and that time is the one that counts.
 */
function editPrices(touched: PackedMarket, edit: (own: PackedMarket) => PackedMarket) {
  let before = MARKET_FORMAT.empty;
  marketDocument.edit((own) => {
    before = overlap(own, touched);
    return edit(own);
  });
  return () => before;
}

/** Undoing it leaves alone any of these prices that has been changed since, in any tab. */
export function storePrices(prices: PackedMarket, message: string, alsoUndo?: () => void): void {
  const replaced = editPrices(prices, (own) => merged(own, prices));
  announce(message, () => {
    const changed = rowCount(prices) - rowCount(sameIn(prices, marketDocument.value));
    marketDocument.edit((own) => {
      const unchanged = sameIn(prices, own);
      return merged(without(own, unchanged), overlap(replaced(), unchanged));
    });
    alsoUndo?.();
    if (changed > 0) announce(`Undo kept the later change to ${countOf(changed, 'price')}.`);
  });
}

export function removePrices(prices: PackedMarket, message: string): void {
  const removed = editPrices(prices, (own) => without(own, prices));
  announce(message, () => marketDocument.edit((own) => merged(removed(), own)));
}
