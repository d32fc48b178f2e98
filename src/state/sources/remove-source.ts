import { countOf } from '../../engine/notation/numbers.ts';
import type { Source } from '../../sources/source.ts';
import type { SourceId } from '../../sources/table.ts';
import { removePrices } from '../prices/edit-prices.ts';
import { type PackedMarket, rowCount } from '../prices/packed-market.ts';
import { announce } from '../toasts.ts';
import { connectionOf, editConnection, NOT_CONNECTED } from './connections.ts';
import { dismissDownload } from './downloads.ts';

/** Removes a source's prices, and disconnects it, since its next update would bring them back. */
export function removeSource({ id, name }: Source<SourceId>, prices: PackedMarket): void {
  const before = connectionOf(id);
  dismissDownload(id);
  const putPricesBack = removePrices(id, prices);
  editConnection(id, () => ({ ...NOT_CONNECTED, updatedAt: undefined, triedAt: undefined }));
  const removed = `Removed ${countOf(rowCount(prices), 'price')} from ${name}`;
  announce(before.isConnected ? `${removed}, and disconnected it.` : `${removed}.`, () => {
    putPricesBack();
    // A connection that has been made since, in any tab, stays.
    editConnection(id, (now) => (now.isConnected ? now : before));
  });
}
