import type { Contract } from '../../engine/contracts/contract.ts';
import type { SourcedPrice } from '../../engine/market/provenance.ts';
import { SavedDocument, useSaved } from '../storage/saved-document.ts';
import { USDA_FORMAT } from './market-format.ts';
import { merged, type PackedMarket } from './packed-market.ts';

export const usdaDocument = new SavedDocument(USDA_FORMAT);

/** Notes that USDA published these prices. They are stored like any other import. */
export function creditToUsda(prices: PackedMarket): void {
  if (Object.keys(prices).length === 0) return;
  usdaDocument.edit((usda) => ({ ...usda, published: merged(usda.published, prices) }));
}

export const setChecksAtStart = (checksAtStart: boolean): void =>
  usdaDocument.edit((usda) => ({ ...usda, checksAtStart }));

/** Tells whether a price is USDA's. One that has been corrected or replaced since no longer is. */
export function useIsUsdaPrice(): (contract: Contract, price: SourcedPrice) => boolean {
  const published = useSaved(usdaDocument, (usda) => usda.published);
  return ({ id }, { source, date, price }) =>
    source === 'imported' && `${published[id] ?? ''}\n`.includes(`${date},${price.toString()}\n`);
}
