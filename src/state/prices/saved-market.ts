import { memoizeWeakly } from '../../engine/collections.ts';
import type { Market } from '../../engine/market/market.ts';
import { overlaid, stacked } from '../../engine/market/overlay.ts';
import { SOURCES, type SourceId } from '../../sources/table.ts';
import { TYPED } from '../../sources/typed/source.ts';
import { hasPrices, type PackedMarket, unpackMarket } from './packed-market.ts';
import { allParts, type Part } from './parts.ts';

/** Each part is unpacked once, so typing one price does not unpack the others again. */
const unpackers = new Map(
  SOURCES.map(({ id }) => [id, memoizeWeakly((prices: PackedMarket) => unpackMarket(prices, id))]),
);

const marketsOf = (parts: readonly Part[], id: SourceId): Market[] =>
  parts
    .filter(({ source }) => source.id === id)
    .flatMap(({ document }) => unpackers.get(id)?.(document.value) ?? []);

/**
 * Combines the sources in their order of priority. The engine distinguishes only typed prices from
 * settlements.
 */
function marketOfParts(parts: readonly Part[]): Market {
  const lowestFirst = SOURCES.filter(({ id }) => id !== TYPED.id).toReversed();
  const settlements = stacked(lowestFirst.flatMap(({ id }) => marketsOf(parts, id)));
  return overlaid(settlements, stacked(marketsOf(parts, TYPED.id)), 'typed');
}

/** Makes a function that gives the same market for as long as the parts hold the same prices. */
export function marketMaker(): (parts: readonly Part[]) => Market {
  let latest: { values: readonly PackedMarket[]; market: Market } | undefined;
  return (given) => {
    const parts = given.filter(({ document }) => hasPrices(document.value));
    const values = parts.map(({ document }) => document.value);
    const isSame =
      latest?.values.length === values.length &&
      latest.values.every((value, index) => value === values[index]);
    if (!latest || !isSame) latest = { values, market: marketOfParts(parts) };
    return latest.market;
  };
}

const futuresMarketOf = marketMaker();

/** The futures prices that have been read so far, for checking what the user types or imports. */
export const currentFutures = (): Market =>
  futuresMarketOf(allParts().filter(({ kind }) => kind === 'futures'));
