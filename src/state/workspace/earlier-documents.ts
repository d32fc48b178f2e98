// The first two releases kept prices in four documents: `market`, `typed`, `feed` and `usda`. This
// reads those, whether they come from the browser's storage or from a workspace file.

import * as v from 'valibot';
import { withoutImpossiblePrices } from '../prices/impossible-prices.ts';
import { NO_PRICES, overlap, type PackedMarket, sameIn, without } from '../prices/packed-market.ts';
import { entriesOf, PACKED, type PricesBySource } from '../prices/prices-format.ts';
import type { Connections } from '../sources/connections.ts';
import type { Format } from '../storage/restore.ts';

/** Version 2 let a line end with a bid and an offer, so a line of version 1 is also one of version 2. */
const withBidAndAsk = (data: unknown) => data;

const MARKET: Format<PackedMarket> = {
  name: 'market',
  description: 'your prices',
  empty: NO_PRICES,
  migrations: [withBidAndAsk],
  schema: PACKED,
  repair: withoutImpossiblePrices,
};

const TYPED: Format<PackedMarket> = {
  ...MARKET,
  name: 'typed',
  description: 'your typed prices',
  migrations: [],
};

const FEED: Format<{ url: string; on: boolean; loadedAt?: number; market: PackedMarket }> = {
  name: 'feed',
  description: 'your feed',
  empty: { url: '', on: false, market: NO_PRICES },
  migrations: [withBidAndAsk],
  schema: v.object({
    url: v.string(),
    on: v.boolean(),
    loadedAt: v.optional(v.number()),
    market: PACKED,
  }),
  repair(feed) {
    const { value: market, leftOut } = withoutImpossiblePrices(feed.market);
    return { value: { ...feed, market }, leftOut };
  },
};

/** `published` was a second copy of the prices in `market` that USDA's reports had given. */
const USDA: Format<{ published: PackedMarket; hasRelay: boolean; checksAtStart: boolean }> = {
  name: 'usda',
  description: 'the record of USDA’s reports',
  empty: { published: NO_PRICES, hasRelay: false, checksAtStart: false },
  migrations: [],
  schema: v.object({ published: PACKED, hasRelay: v.boolean(), checksAtStart: v.boolean() }),
  repair(usda) {
    const { value: published, leftOut } = withoutImpossiblePrices(usda.published);
    return { value: { ...usda, published }, leftOut };
  },
};

export const EARLIER_PRICE_FORMATS = [MARKET, TYPED, FEED, USDA] as readonly Format<unknown>[];

const withoutEmpty = (prices: PricesBySource): PricesBySource =>
  Object.fromEntries(entriesOf(prices).map(([{ id }, own]) => [id, own]));

/** Gives each price its source. `valueOf` reads one of the four documents. */
export function fromEarlierDocuments(valueOf: <Value>(format: Format<Value>) => Value): {
  prices: PricesBySource;
  sources: Connections;
} {
  const market = valueOf(MARKET);
  const typed = valueOf(TYPED);
  const feed = valueOf(FEED);
  const usda = valueOf(USDA);
  const feedConnection = {
    choices: { url: feed.url },
    isConnected: feed.on,
    isAutomatic: feed.on,
    updatedAt: feed.loadedAt,
  };
  const usdaConnection = {
    choices: {},
    isConnected: usda.hasRelay,
    isAutomatic: usda.checksAtStart,
  };
  return {
    prices: withoutEmpty({
      typed,
      files: without(market, sameIn(market, usda.published)),
      // A USDA price that the user replaced is kept under their own. One that they removed stays
      // removed.
      usda: overlap(usda.published, market),
      feed: feed.market,
    }),
    sources: {
      ...(usda.hasRelay && { usda: usdaConnection }),
      ...(feed.url && { feed: feedConnection }),
    },
  };
}
