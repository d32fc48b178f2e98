import fc from 'fast-check';
import { expect, test } from 'vitest';
import { marketOf, settlementOn } from '../../engine/market/market.ts';
import { dec, futuresMarket, option, quoteRow } from '../../engine/testing/builders.ts';
import { restore, versioned } from '../storage/restore.ts';
import { MARKET_FORMAT } from './market-format.ts';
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
      expect(
        restore(MARKET_FORMAT, JSON.stringify(versioned(MARKET_FORMAT, packed))).value,
      ).toEqual(packed);
    }),
  );
});

test('a bid and an offer are stored with their day', () => {
  const row = quoteRow('2026-12-21', option('ZCH27-ZCK27', 'call', -8), 2.0625, {
    bid: dec(2),
    ask: dec(2.125),
  });
  const stored = JSON.stringify(versioned(MARKET_FORMAT, packMarket(marketOf([row]))));
  const market = unpackMarket(restore(MARKET_FORMAT, stored).value);
  expect(settlementOn(market, row.instrument, row.date)).toEqual(row.settlement);
});

test('a damaged line is found anywhere in a long history', () => {
  const lines = Array(250).fill('2026-12-21,450');
  const isRead = (days) =>
    restore(MARKET_FORMAT, { version: 2, data: { ZCH27: days.join('\n') } }).ok;
  expect(isRead(lines)).toBe(true);
  for (const damage of ['', '2026-13-21,450', '2026-12-21,450x'])
    expect(lines.filter((_, at) => isRead(lines.with(at, damage)))).toEqual([]);
});
