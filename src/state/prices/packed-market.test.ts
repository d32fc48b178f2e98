import fc from 'fast-check';
import { expect, test } from 'vitest';
import { marketOf, settlementOn } from '../../engine/market/market.ts';
import { dec, futuresMarket, option, quoteRow } from '../../engine/testing/builders.ts';
import { restore, versioned } from '../storage/restore.ts';
import {
  changedBy,
  merged,
  overlap,
  packMarket,
  rowCount,
  sameIn,
  unpackMarket,
  without,
} from './packed-market.ts';
import { splitIntoParts } from './part-address.ts';
import { partFormat } from './prices-format.ts';

const PART = partFormat('part', 'a part');

const someOf = (keys, value) =>
  fc.dictionary(fc.constantFrom(...keys), value, { noNullPrototype: true });
const markets = someOf(
  ['2026-12-17', '2026-12-18', '2026-12-21'],
  someOf(['ZCH27', 'ZCK27', 'ZWH27'], fc.integer({ min: 450, max: 452 })),
).map(futuresMarket);

/** A second method: one entry for each contract and day. */
const rowsOf = (packed) =>
  new Map(
    [...unpackMarket(packed).histories].flatMap(([key, { days }]) =>
      [...days].map(([date, { settle }]) => [`${key} ${date}`, Number(settle)]),
    ),
  );

test('merging, overlap and removal work row by row', () => {
  fc.assert(
    fc.property(markets.map(packMarket), markets.map(packMarket), (older, newer) => {
      const a = rowsOf(older);
      const b = rowsOf(newer);
      const where = (keep) => new Map([...a].filter(([key, price]) => keep(b.get(key), price)));
      expect(rowsOf(merged(older, newer))).toEqual(new Map([...a, ...b]));
      expect(rowsOf(overlap(older, newer))).toEqual(where((other) => other));
      expect(rowsOf(without(older, newer))).toEqual(where((other) => !other));
      expect(rowsOf(changedBy(older, newer))).toEqual(
        where((other, own) => other && other !== own),
      );
      expect(rowsOf(sameIn(older, newer))).toEqual(where((other, own) => other === own));
      expect(rowCount(older)).toBe(a.size);
    }),
  );
});

test('whatever is packed can be stored and restored', () => {
  fc.assert(
    fc.property(markets.map(packMarket), (packed) => {
      expect(restore(PART, JSON.stringify(versioned(PART, packed))).value).toEqual(packed);
    }),
  );
});

test('a bid and an offer are stored with their day', () => {
  const row = quoteRow('2026-12-21', option('ZCH27-ZCK27', 'call', -8), 2.0625, {
    bid: dec(2),
    ask: dec(2.125),
  });
  const stored = JSON.stringify(versioned(PART, packMarket(marketOf([row]))));
  const market = unpackMarket(restore(PART, stored).value);
  expect(settlementOn(market, row.instrument, row.date)).toEqual(row.settlement);
});

test.each(['', '2026-13-21,450', '2026-12-21,450x'])(
  'the damaged line “%s” is named, and costs none of the others',
  (damage) => {
    const data = { ZCH27: `2026-12-17,450\n${damage}\n2026-12-22,451`, ZCG27: '2026-12-17,450' };
    expect(restore(PART, { version: 1, data })).toEqual({
      ok: true,
      value: { ZCH27: '2026-12-17,450\n2026-12-22,451' },
      leftOut: ['a damaged price of ZCH27', 'the prices of “ZCG27”'],
    });
  },
);

test('futures are parted by their year of delivery, and options by their month of trading', () => {
  const parts = splitIntoParts('usda', {
    ZCZ26: '2025-12-31,440\n2026-01-02,441',
    'ZCZ26-ZCH27': '2026-01-02,,-10,-12',
    ZCH27: '2026-01-02,452',
    'ZSX27/ZCZ27 call 2.4': '2026-11-30,0.1\n2026-12-01,0.2',
  });
  expect(Object.fromEntries(parts)).toEqual({
    'prices usda ZC 2026': {
      ZCZ26: '2025-12-31,440\n2026-01-02,441',
      'ZCZ26-ZCH27': '2026-01-02,,-10,-12',
    },
    'prices usda ZC 2027': { ZCH27: '2026-01-02,452' },
    'prices usda ZSX27/ZCZ27 2026-11': { 'ZSX27/ZCZ27 call 2.4': '2026-11-30,0.1' },
    'prices usda ZSX27/ZCZ27 2026-12': { 'ZSX27/ZCZ27 call 2.4': '2026-12-01,0.2' },
  });
});
