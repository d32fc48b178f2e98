import fc from 'fast-check';
import { expect, test } from 'vitest';
import { marketOf } from '../market/market.ts';
import { deskOn, exposures, figures, held } from '../testing/books.ts';
import {
  contract,
  dec,
  futures,
  futuresMarket,
  futuresRows,
  on,
  option,
  spread,
} from '../testing/builders.ts';
import { roomFor, roomToTrade } from './room.ts';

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
])('the spread allowance, case %#', (book, scope, expected) => {
  expect(figures(book, JANUARY_2011)[scope]).toEqual(expected);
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
  const desk = deskOn(
    '2011-01-12',
    futuresMarket({ '2011-01-12': { ZSX11: 917.5, ZCZ11: 375.75 } }),
  );
  const result = figures(
    [held(1, option('ZSX11/ZCZ11', 'call', 1), { delta: 1 })],
    JANUARY_2011,
    desk,
  );
  expect([result.soybeans[0].toFixed(3), result.corn[0].toFixed(3)]).toEqual(['0.532', '-1.300']);
});

test('the row’s delta wins, then the exchange’s, then the model’s', () => {
  const call = option('ZCN11-ZCZ11', 'call', 80);
  const legs = futuresRows({ '2011-01-12': { ZCN11: 640, ZCZ11: 560 } });
  const quote = {
    date: '2011-01-12',
    instrument: call,
    settlement: { settle: dec(29), delta: 0.6 },
  };
  const delta = (rows, own) => deskOn('2011-01-12', marketOf(rows)).equivalent(call, own).delta;
  expect([delta([...legs, quote], 0.7), delta([...legs, quote]), delta(legs)]).toEqual([
    { value: 0.7, source: 'position' },
    { value: 0.6, source: 'exchange' },
    { value: 0.5, source: 'model' },
  ]);
  expect(deskOn('2011-01-12').equivalent(call).fromSample).toBe(true);
});

test('an option counts through its expiry day, and a futures spread outlives its first leg', () => {
  expect(figures([calls(10)], on('2011-06-24')).ZCN11[0]).toBe(5);
  expect(figures([calls(10)], on('2011-06-27'))).toEqual({});
  expect(Object.keys(figures([held(10, spread('ZCN11-ZCZ11'))], on('2011-08-01')))).toEqual([
    'ZCZ11',
    'corn',
  ]);
});

const INSTRUMENTS = [
  futures('ZCH11'),
  futures('ZCK11', true),
  futures('ZCZ11'),
  spread('ZCK11-ZCN11'),
  option('ZCN11-ZCZ11', 'put', 10),
  option('ZWN11-ZCN11', 'call', 130),
  option('ZSX11/ZCZ11', 'put', 2.3),
];
const position = fc
  .tuple(fc.integer({ min: -20000, max: 20000 }), fc.constantFrom(...INSTRUMENTS))
  .map((row) => held(...row));
const DESK = deskOn('2011-01-12');

test('the result depends neither on the order of rows nor on how they are split', () => {
  const property = fc.property(
    fc.array(position),
    fc.integer({ min: -999, max: 999 }),
    (book, part) => {
      const split = book.flatMap((row) => [
        { ...row, quantity: part, account: 'Other' },
        { ...row, quantity: row.quantity - part },
      ]);
      expect(figures(split.toReversed(), JANUARY_2011, DESK)).toEqual(
        figures(book, JANUARY_2011, DESK),
      );
    },
  );
  fc.assert(property);
});

test('five minis equal one contract', () => {
  const property = fc.property(
    fc.array(position),
    fc.integer({ min: -9999, max: 9999 }),
    (book, count) => {
      const withRow = (row) => figures([...book, row], JANUARY_2011, DESK);
      expect(withRow(held(5 * count, futures('ZCH11', true)))).toEqual(
        withRow(lots(count, 'ZCH11')),
      );
    },
  );
  fc.assert(property);
});

test('the most lots that fit do, and one more does not', () => {
  const fits = (book) =>
    Object.values(figures(book, JANUARY_2011, DESK)).every(([, , headroom]) => headroom >= 0);
  const property = fc.property(
    fc.array(position, { maxLength: 3 }),
    fc.constantFrom(...INSTRUMENTS),
    fc.constantFrom(1, -1),
    (book, instrument, side) => {
      fc.pre(fits(book));
      const room = roomFor(
        exposures([held(side, instrument)], DESK),
        exposures(book, DESK),
        JANUARY_2011,
      );
      expect(
        [0, 1].map((more) => fits([...book, held(side * (room.lots + more), instrument)])),
      ).toEqual([true, false]);
    },
  );
  fc.assert(property, { numRuns: 60 });
});

test('room to trade stops at whichever limit binds first, and a book that is over may still reduce', () => {
  const room = (book) =>
    roomToTrade(contract('ZCH27'), exposures(book, deskOn('2026-12-21')), on('2026-12-21'));
  expect(room([lots(1000, 'ZCH27'), lots(50000, 'ZCK27')])).toEqual({ buy: 6800, sell: 58800 });
  expect(room([lots(60000, 'ZCH27')])).toEqual({ buy: 0, sell: 120000 });
});
