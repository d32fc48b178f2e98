import * as v from 'valibot';
import { DECIMAL_PATTERN, PRICE_PATTERN } from './price-text.ts';
import type { Format } from '../storage/restore.ts';
import { withoutImpossiblePrices } from './impossible-prices.ts';
import { instrumentOfKey, type PackedMarket } from './packed-market.ts';

const LINE = String.raw`20\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01]),${PRICE_PATTERN}?(?:,(?:${DECIMAL_PATTERN})?){0,2}(?:,(?:${DECIMAL_PATTERN}(?:e-\d+)?)?){0,5}`;

/** A hundred at a time, which is quicker than one by one and cannot fill the matcher's stack. */
const LINES = new RegExp(String.raw`(?:${LINE}(?:\n(?!$)|$)){1,100}`, 'y');

/** It steps through the text, since splitting 400,000 lines would delay the first chain. */
function hasValidLines(text: string): boolean {
  LINES.lastIndex = 0;
  while (LINES.test(text)) if (LINES.lastIndex === text.length) return true;
  return false;
}

const PACKED = v.record(
  v.pipe(
    v.string(),
    // It throws at a bad key, which counts as damage.
    v.check((key) => !!instrumentOfKey(key)),
  ),
  v.pipe(v.string(), v.check(hasValidLines)),
);

/** Version 2 lets a line end with a bid and an offer, so a line of version 1 is one of version 2. */
const withBidAndAsk = (data: unknown) => data;

export const MARKET_FORMAT: Format<PackedMarket> = {
  name: 'market',
  description: 'your prices',
  empty: {},
  migrations: [withBidAndAsk],
  schema: PACKED,
  repair: withoutImpossiblePrices,
};

export const TYPED_FORMAT: Format<PackedMarket> = {
  ...MARKET_FORMAT,
  migrations: [],
  name: 'typed',
  description: 'your typed prices',
};

export interface Feed {
  readonly url: string;
  readonly on: boolean;
  /** Of the last good load, in milliseconds since 1970. */
  readonly loadedAt?: number;
  readonly market: PackedMarket;
}

export const FEED_FORMAT: Format<Feed> = {
  name: 'feed',
  description: 'your feed',
  empty: { url: '', on: false, market: {} },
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

export interface Usda {
  /** What its reports gave. It is kept to tell USDA's prices from the user's other imports. */
  readonly published: PackedMarket;
  /** The `spreadboard` command has answered at this address, so the report can be fetched. */
  readonly hasRelay: boolean;
  readonly checksAtStart: boolean;
}

export const USDA_FORMAT: Format<Usda> = {
  name: 'usda',
  description: 'the record of USDA’s reports',
  empty: { published: {}, hasRelay: false, checksAtStart: false },
  migrations: [],
  schema: v.object({ published: PACKED, hasRelay: v.boolean(), checksAtStart: v.boolean() }),
};
