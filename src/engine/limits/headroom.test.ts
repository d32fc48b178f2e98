import fc from 'fast-check';
import { expect, test } from 'vitest';
import { figures, held, positionOf2011, snapshotOn } from '../testing/books.ts';
import {
  contract,
  futures,
  futuresMarket,
  on,
  option,
  spread,
  standardOption,
} from '../testing/builders.ts';
import { levelsOf } from './headroom.ts';

const JANUARY_2011 = on('2011-01-12');
const calls = (lots) => held(lots, option('ZCN11-ZCZ11', 'call', 80), { delta: 0.5 });
const lots = (quantity, id) => held(quantity, futures(id));

test.each([
  [[lots(15000, 'ZCH11')], 'ZCH11', [15000, 13500, -1500]],
  [[lots(15000, 'ZCH11'), lots(-2000, 'ZCK11')], 'ZCH11', [15000, 15500, 500]],
  [[lots(15000, 'ZCN11'), lots(-2000, 'ZCZ11')], 'ZCN11', [15000, 13500, -1500]],
  [[calls(40000)], 'ZCN11', [20000, 22000, 2000]],
  [[calls(46000)], 'ZCZ11', [-23000, 22000, -1000]],
  [[calls(46000)], 'corn', [0, 22000, 22000]],
  [
    [lots(15000, 'ZCH11'), lots(15000, 'ZCK11'), lots(-2000, 'ZCN11')],
    'ZCK11',
    [15000, 14000, -1000],
  ],
  // Futures of another crop year offset a month's options, and its options offset any month.
  [[calls(30000), lots(15000, 'ZCZ11'), lots(-2000, 'ZCH12')], 'ZCN11', [15000, 15500, 500]],
  [
    [lots(15000, 'ZCH11'), held(4000, standardOption('ZCZ11', 'put', 500), { delta: -0.5 })],
    'ZCH11',
    [15000, 15500, 500],
  ],
  // Soybeans' crop year starts with September.
  [[lots(7000, 'ZSU11'), lots(-1000, 'ZSX11')], 'ZSU11', [7000, 7500, 500]],
  [[lots(7000, 'ZSQ11'), lots(-1000, 'ZSU11')], 'ZSQ11', [7000, 6500, -500]],
  // A month on the same side offsets nothing.
  [[lots(14000, 'ZCH11'), lots(2000, 'ZCK11')], 'ZCH11', [14000, 13500, -500]],
])('the spread allowance, case %#', (book, scope, expected) => {
  expect(figures(book, JANUARY_2011)[scope]).toEqual(expected);
});

test('the spot month earns no spread allowance, and gives none', () => {
  const result = figures([lots(-700, 'ZCH11'), lots(14000, 'ZCK11')], on('2011-03-01'));
  expect([result.ZCH11, result.ZCK11]).toEqual([
    [-700, 600, -100],
    [14000, 13500, -500],
  ]);
});

test.each([
  ['ZC', '2011-01-12', [600, 13_500, 22_000]],
  ['ZS', '2011-01-12', [600, 6500, 10_000]],
  ['ZW', '2011-01-12', [600, 5000, 6500]],
  ['ZL', '2011-01-12', [540, 5000, 6500]],
  ['ZM', '2011-01-12', [720, 5000, 6500]],
  ['ZC', '2012-01-17', [600, 33_000, 33_000]],
  ['ZS', '2012-01-17', [600, 15_000, 15_000]],
  ['ZW', '2012-01-17', [600, 12_000, 12_000]],
  ['ZL', '2012-01-17', [540, 8000, 8000]],
  ['ZM', '2012-01-17', [720, 6500, 6500]],
  ['ZC', '2021-03-15', [1200, 57_800, 57_800]],
  ['ZS', '2021-03-15', [1200, 27_300, 27_300]],
  ['ZW', '2021-03-15', [1200, 19_300, 19_300]],
  ['ZL', '2021-03-15', [1100, 17_400, 17_400]],
  ['ZM', '2021-03-15', [1500, 16_900, 16_900]],
])('%s’s levels on %s', (root, date, [spot, single, all]) => {
  expect(levelsOf(contract(`${root}N27`).commodity, on(date))).toEqual({ spot, single, all });
});

test('with the 2012 limits pinned, exactly at a limit is within it', () => {
  const result = figures([lots(34000, 'ZCH11'), lots(15000, 'ZSH11')], on('2011-01-12', '2012'));
  expect([result.ZCH11[2], result.ZSH11[2]]).toEqual([-1000, 0]);
});

test('a month takes the spot limit from the close before first notice, unless overridden', () => {
  const limit = (date, overrides) =>
    figures([lots(1, 'ZCH27')], { ...on(date), overrides }).ZCH27[1];
  expect([
    limit('2027-02-24'),
    limit('2027-02-25'),
    limit('2027-02-25', { corn: { spot: 5000 } }),
  ]).toEqual([57800, 1200, 5000]);
});

test('the ratio option counts as the futures that hedge it', () => {
  const snapshot = snapshotOn(
    '2011-01-12',
    futuresMarket({ '2011-01-12': { ZSX11: 917.5, ZCZ11: 375.75 } }),
  );
  const result = figures(
    [held(1, option('ZSX11/ZCZ11', 'call', 1), { delta: 1 })],
    JANUARY_2011,
    snapshot,
  );
  expect([result.soybeans[0].toFixed(3), result.corn[0].toFixed(3)]).toEqual(['0.532', '-1.300']);
});

test('an option counts through its expiry day, and a futures spread outlives its first leg', () => {
  expect(figures([calls(10)], on('2011-06-24')).ZCN11[0]).toBe(5);
  expect(figures([calls(10)], on('2011-06-27')).ZCN11[0]).toBe(0);
  expect(Object.keys(figures([held(10, spread('ZCN11-ZCZ11'))], on('2011-08-01')))).toEqual([
    'ZCZ11',
    'corn',
  ]);
});

const SNAPSHOT = snapshotOn('2011-01-12');

test('the result depends neither on the order of rows nor on how they are split', () => {
  const property = fc.property(
    fc.array(positionOf2011),
    fc.integer({ min: -999, max: 999 }),
    (book, part) => {
      const split = book.flatMap((row) => [
        { ...row, quantity: part, account: 'Other' },
        { ...row, quantity: row.quantity - part },
      ]);
      expect(figures(split.toReversed(), JANUARY_2011, SNAPSHOT)).toEqual(
        figures(book, JANUARY_2011, SNAPSHOT),
      );
    },
  );
  fc.assert(property);
});

test('five minis equal one contract', () => {
  const property = fc.property(
    fc.array(positionOf2011),
    fc.integer({ min: -9999, max: 9999 }),
    (book, count) => {
      const withRow = (row) => figures([...book, row], JANUARY_2011, SNAPSHOT);
      expect(withRow(held(5 * count, futures('ZCH11', true)))).toEqual(
        withRow(lots(count, 'ZCH11')),
      );
    },
  );
  fc.assert(property);
});
