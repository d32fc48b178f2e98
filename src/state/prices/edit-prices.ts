// An edit is applied again to whatever another tab has stored meanwhile. What it replaced is noted
// each time, so that undoing it brings back what was really there.

import { countOf } from '../../engine/notation/numbers.ts';
import type { SourceId } from '../../sources/table.ts';
import { announce } from '../toasts.ts';
import {
  merged,
  NO_PRICES,
  overlap,
  type PackedMarket,
  rowCount,
  sameIn,
  without,
} from './packed-market.ts';
import { splitIntoParts } from './part-address.ts';
import { allParts, partNamed } from './parts.ts';
import { entriesOf, type PricesBySource } from './prices-format.ts';

/** Each part that the prices belong in, with its share of them. */
const sharesOf = (prices: PricesBySource) =>
  entriesOf(prices).flatMap(([{ id }, own]) =>
    [...splitIntoParts(id, own)].map(([name, share]) => ({ part: partNamed(name), share })),
  );

function editParts(
  prices: PricesBySource,
  edit: (stored: PackedMarket, share: PackedMarket) => PackedMarket,
) {
  return sharesOf(prices).map(({ part: { document }, share }) => {
    const edited = { document, share, replaced: NO_PRICES };
    document.edit((stored) => {
      edited.replaced = overlap(stored, share);
      return edit(stored, share);
    });
    return edited;
  });
}

/**
 * Returns a function that undoes it. The undo leaves alone any price that has been changed since,
 * in any tab.
 */
export function addPrices(prices: PricesBySource): () => void {
  const edits = editParts(prices, merged);
  return () => {
    let changedSince = 0;
    for (const edited of edits) {
      const { document, share } = edited;
      changedSince += rowCount(share) - rowCount(sameIn(share, document.value));
      document.edit((stored) => {
        const unchanged = sameIn(share, stored);
        return merged(without(stored, unchanged), overlap(edited.replaced, unchanged));
      });
    }
    if (changedSince > 0)
      announce(`Undo kept the later change to ${countOf(changedSince, 'price')}.`);
  };
}

/** Removes a source's prices of those instruments and days. Returns what undoes it. */
export function removePrices(source: SourceId, days: PackedMarket): () => void {
  const edits = editParts({ [source]: days }, without);
  return () => {
    for (const edited of edits) edited.document.edit((stored) => merged(edited.replaced, stored));
  };
}

export function replaceAllPrices(prices: PricesBySource): void {
  const shares = new Map(sharesOf(prices).map(({ part, share }) => [part, share]));
  for (const part of allParts()) part.document.edit(() => shares.get(part) ?? NO_PRICES);
}
