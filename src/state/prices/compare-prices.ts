import { type SourceId, SOURCES } from '../../sources/table.ts';
import {
  changedBy,
  merged,
  NO_PRICES,
  overlap,
  type PackedMarket,
  rowCount,
  sameIn,
  without,
} from './packed-market.ts';
import { splitIntoParts } from './part-address.ts';
import { allParts, openParts } from './parts.ts';
import { entriesOf, type PricesBySource } from './prices-format.ts';

/** What storing some prices would change. */
export interface Comparison {
  /** How many would take the place of a different price that is in use. */
  readonly replacing: number;
  /** How many would not be used, because a higher source has a different price. */
  readonly hidden: number;
}

/** What one source has stored for the same instruments and days. */
async function storedFor(source: SourceId, prices: PackedMarket): Promise<PackedMarket> {
  const shares = splitIntoParts(source, prices);
  const parts = allParts().filter(({ document }) => shares.has(document.format.name));
  await openParts(parts);
  return parts
    .map(({ document }) => overlap(document.value, shares.get(document.format.name) ?? NO_PRICES))
    .reduce(merged, NO_PRICES);
}

/** How many of the prices their source does not have yet, or has with other figures. */
export const countFresh = async (source: SourceId, prices: PackedMarket): Promise<number> =>
  rowCount(prices) - rowCount(sameIn(prices, await storedFor(source, prices)));

/** `layers` run from the highest source to the lowest. */
const inUse = (layers: readonly PackedMarket[]): PackedMarket =>
  layers.reduceRight(merged, NO_PRICES);

export async function compareWithStored(incoming: PricesBySource): Promise<Comparison> {
  let replacing = 0;
  let hidden = 0;
  for (const [source, prices] of entriesOf(incoming)) {
    const layers = await Promise.all(SOURCES.map(({ id }) => storedFor(id, prices)));
    const rank = SOURCES.indexOf(source);
    const above = inUse(layers.slice(0, rank));
    replacing += rowCount(without(changedBy(prices, inUse(layers)), above));
    hidden += rowCount(changedBy(prices, above));
  }
  return { replacing, hidden };
}
