import { expect, test } from 'vitest';
import { PRODUCTS } from '../../engine/contracts/products.ts';
import { marketOf } from '../../engine/market/market.ts';
import { dec, futuresRows, option } from '../../engine/testing/builders.ts';
import { snapshotOf } from '../../engine/valuation/snapshot.ts';
import { parseSize } from './hedge-params.ts';
import { readLink, writeLink } from './link.ts';
import { sharedView } from '../derived/share-link.ts';

const DATE = '2026-12-21';
const HEDGE = 'size=1500000&roll=long&call=-8:2.125&put=-12&rolled=25&cost=7.5&way=collar';
const read = (params, screen = 'hedge') =>
  readLink(`#/${screen}?series=ZCH27-ZCK27&date=${DATE}&${params}`, DATE);

test.each(['1,500,000', '1.5m', '1.5 million bushels', '1500k bu', '300 lots'])(
  '“%s” of corn',
  (text) => {
    expect(parseSize(text, PRODUCTS.corn)).toEqual({ ok: true, value: 1_500_000 });
  },
);

test.each([
  ['300', /less than one lot of 5,000 bushels/],
  ['40,000 tons', /not a number of bushels/],
  ['40000 t', /not a number of bushels/],
  ['-1500000', /cannot be negative/],
  ['99999999 lots', /over the limit/],
])('“%s” of corn is refused', (text, reason) => {
  expect(parseSize(text, PRODUCTS.corn).error).toMatch(reason);
});

test('a link carries the whole hedge', () => {
  const { view, problems } = read(HEDGE);
  expect(problems).toEqual([]);
  expect(writeLink(view)).toContain(HEDGE);
});

test('a damaged part is named, and the rest is kept', () => {
  const { view, problems } = read(
    'size=1500000&roll=up&call=-8:2.13&put=-12:0.75:9&rolled=120&cost=-1',
  );
  expect(problems.map((problem) => problem.split(':')[0])).toEqual([
    'roll',
    'call',
    'put',
    'rolled',
    'cost',
  ]);
  expect([view.hedgeSize, view.rollOptions]).toEqual([1_500_000, {}]);
});

test('a shared hedge takes its quotes along, and no other screen’s link tells of it', () => {
  const market = marketOf([
    ...futuresRows({ [DATE]: { ZCH27: 452.25, ZCK27: 460.75 } }),
    {
      date: DATE,
      instrument: option('ZCH27-ZCK27', 'put', -12),
      settlement: { settle: dec(0.75) },
    },
  ]);
  const shared = (screen) =>
    writeLink(
      sharedView(read(HEDGE, screen).view, snapshotOf({ market, date: DATE }), { dailyLimits: {} }),
    );
  expect(shared('hedge')).toContain('call=-8:2.125&put=-12:0.75');
  expect(shared('chain')).not.toMatch(/&(size|roll|call|put|rolled|cost|way)=/);
});
