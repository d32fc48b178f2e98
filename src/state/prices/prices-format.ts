import * as v from 'valibot';
import { SOURCES, type SourceId } from '../../sources/table.ts';
import type { Format } from '../storage/restore.ts';
import { withoutImpossiblePrices } from './impossible-prices.ts';
import { hasPrices, merged, NO_PRICES, type PackedMarket } from './packed-market.ts';

/**
 * The lines are checked separately by `withoutImpossiblePrices`, so that one bad line does not lose
 * the others.
 */
export const PACKED = v.record(v.string(), v.string());

/** The format of one stored part. */
export const partFormat = (name: string, description: string): Format<PackedMarket> => ({
  name,
  description,
  empty: NO_PRICES,
  migrations: [],
  schema: PACKED,
  repair: withoutImpossiblePrices,
  isEmpty: (prices) => !hasPrices(prices),
});

export type PricesBySource = Readonly<Partial<Record<SourceId, PackedMarket>>>;

/**
 * Pairs of a source and its prices, from the highest source to the lowest. Sources without prices
 * are left out.
 */
export const entriesOf = (prices: PricesBySource) =>
  SOURCES.flatMap((source) => {
    const own = prices[source.id];
    return own && hasPrices(own) ? [[source, own] as const] : [];
  });

/** The prices that are in use: each instrument's day is that of the highest source which has it. */
export const flattened = (prices: PricesBySource): PackedMarket =>
  entriesOf(prices).reduceRight((beneath, [, own]) => merged(beneath, own), NO_PRICES);

/** Every price at once, as a workspace file holds them. */
export const PRICES_FORMAT: Format<PricesBySource> = {
  name: 'prices',
  description: 'your prices',
  empty: {},
  migrations: [],
  schema: v.record(v.picklist(SOURCES.map(({ id }) => id)), PACKED),
  repair(prices) {
    const repaired = entriesOf(prices).map(([{ id }, own]) => ({
      id,
      ...withoutImpossiblePrices(own),
    }));
    return {
      value: Object.fromEntries(repaired.map(({ id, value }) => [id, value])),
      leftOut: repaired.flatMap(({ leftOut }) => leftOut),
    };
  },
};
