import { describe, expect, test } from 'vitest';
import { held } from '../engine/testing/books.ts';
import {
  dec,
  futures,
  futuresMarket,
  futuresRows,
  option,
  spread,
} from '../engine/testing/builders.ts';
import { marketOf } from '../engine/market/market.ts';
import { trade } from '../engine/testing/dated-books.ts';
import { valueBook } from './book.ts';
import { settle } from './positions.ts';

const TODAY = '2026-12-21';
const CALL = option('ZCH27-ZCK27', 'call', -8);
const PRICES = {
  '2026-12-17': { ZCH27: 440, ZCK27: 450 },
  '2026-12-18': { ZCH27: 451, ZCK27: 459 },
  [TODAY]: { ZCH27: 452.25, ZCK27: 460.75 },
};
const MARKET = futuresMarket(PRICES);
const HEDGE = [
  held(-300, futures('ZCH27'), { price: dec(452.25) }),
  held(300, CALL, { price: dec(1.125) }),
];
const quote = (date, settle) => ({ date, instrument: CALL, settlement: { settle } });
const figures = ({ rows }) =>
  rows.map(({ mark, profit, change }) => [mark, profit, change].map((each) => each?.toNumber()));

test('a short hedge with calls makes $433,125 if the market falls and the carry widens', () => {
  const scenario = { prices: { ZCH27: '422.25', ZCK27: 443.75 }, date: '2027-02-19' };
  const { complete, profit, rows } = valueBook(HEDGE, MARKET, TODAY, scenario);
  expect([complete, profit.toNumber()]).toEqual([true, 433_125]);
  expect(rows.map((row) => row.profit.toNumber())).toEqual([450_000, -16_875]);
});

test('the change runs from the last earlier day with prices, at each day’s quotes', () => {
  const market = marketOf([
    ...futuresRows(PRICES),
    quote('2026-12-18', dec(2.25)),
    quote(TODAY, dec(2)),
  ]);
  const book = valueBook(
    [...HEDGE, held(10, spread('ZCH27-ZCK27')), held(5, futures('ZCK27', true))],
    market,
    TODAY,
  );
  expect(figures(book)).toEqual([
    [452.25, 0, -18_750],
    [2, 13_125, -3750],
    [-8.5, undefined, -250],
    [460.75, undefined, 87.5],
  ]);
  expect([book.since, book.profit.toNumber(), book.change.toNumber()]).toEqual([
    '2026-12-18',
    13_125,
    -22_662.5,
  ]);
});

test('a cabinet mark is given in the contract’s unit', () => {
  const market = marketOf([...futuresRows(PRICES), quote(TODAY, { cabinetDollars: 1 })]);
  expect(valueBook([held(1, CALL)], market, TODAY).rows[0].mark.toNumber()).toBe(0.02);
});

test('a scenario that changes nothing gives the day’s own figures', () => {
  expect(figures(valueBook(HEDGE, MARKET, TODAY, {}))).toEqual(
    figures(valueBook(HEDGE, MARKET, TODAY)),
  );
});

describe('a book of dated trades', () => {
  const trades = [
    trade(100, CALL, 2.75, '2026-12-17'),
    trade(100, CALL, 3, '2026-12-18'),
    trade(-150, CALL, 3.75, TODAY),
  ];
  const market = futuresMarket(
    {
      ...PRICES,
      '2027-02-19': { ZCH27: 460, ZCK27: 463 },
      '2027-02-22': { ZCH27: 458, ZCK27: 462 },
    },
    quote('2026-12-18', dec(3.125)),
    quote(TODAY, dec(3.5)),
  );
  const on = (date) => valueBook(trades, market, date);

  test.each([
    ['2026-12-18', [['ZCH27-ZCK27 call -8', 200, 2.875]], 0, 2500],
    [TODAY, [['ZCH27-ZCK27 call -8', 50, 3]], 6875, 1250],
    [
      '2027-02-22',
      [
        ['ZCH27', 50, 460],
        ['ZCK27', -50, 468],
      ],
      -625,
      10_000,
    ],
  ])('on %s holds %j, with $%d realised and $%d open', (date, positions, realised, open) => {
    const book = on(date);
    expect(book.held.map((each) => [each.instrument, each.quantity, +each.paid])).toEqual(
      positions,
    );
    expect([book.complete, +book.realised, +book.open, +book.profit]).toEqual([
      true,
      realised,
      open,
      realised + open,
    ]);
  });

  test('changes by $5,625 on the day of the sale, and by −$2,500 after the expiry', () => {
    expect([+on(TODAY).change, +on(TODAY).causes.trades]).toEqual([5625, 1875]);
    expect(+on('2027-02-22').change).toBe(-2500);
  });

  test('gives each row its own figures, with the futures that its exercise left', () => {
    // The calls were worth 5¢ at expiry, and the futures that they left are worth 4¢.
    expect(figures(on('2027-02-22'))).toEqual([
      [5, 6250, -5000],
      [5, 5000, -5000],
      [5, -1875, 7500],
    ]);
    expect(on('2026-12-18').rows[2]).toEqual({ leftOut: 'later' });
  });

  test('leaves out an outcome that is not known, and keeps what was realised before it', () => {
    const book = valueBook(trades, MARKET, '2027-02-22');
    expect(book).toMatchObject({
      complete: false,
      held: [],
      leftOut: [{ instrument: 'ZCH27-ZCK27 call -8', reason: 'expired' }],
    });
    expect(+book.realised).toBe(6875);
  });

  test('is settled for the lots that are still held', () => {
    const settled = (rows) => settle(rows, market, 'ZCH27-ZCK27').futures.map((f) => f.quantity);
    expect(settled(trades)).toEqual([50, -50]);
    expect(settled([...trades, trade(-50, CALL, 4, '2027-02-19')])).toEqual([]);
  });

  test('refuses a day that is not one', () => {
    expect(() => valueBook([trade(1, CALL, 1, '12/17/2026')], market, TODAY)).toThrow(/^traded/);
  });
});

describe('what cannot be valued is named and left out', () => {
  const beans = held(2, futures('ZSH27'), { price: dec(1000) });

  test('a position without a price, and an expired one', () => {
    const book = valueBook([HEDGE[0], beans, held(1, futures('ZCU26'))], MARKET, TODAY);
    expect(book).toMatchObject({
      complete: false,
      leftOut: [
        { instrument: 'ZSH27', reason: 'no-price' },
        { instrument: 'ZCU26', reason: 'expired' },
      ],
    });
    expect([book.change.toNumber(), book.rows[1]]).toEqual([-18_750, { leftOut: 'no-price' }]);
  });

  test('a scenario can price a future, but not give an option its volatility', () => {
    const call = held(1, option('ZSH27-ZSK27', 'call', -10));
    const book = valueBook([beans, call], MARKET, TODAY, { prices: { ZSH27: 1010, ZSK27: 1020 } });
    expect([book.profit.toNumber(), book.rows[1].leftOut]).toEqual([1000, 'no-price']);
  });

  test('a commodity that lacks either day has no change', () => {
    const market = futuresMarket({
      ...PRICES,
      '2026-12-11': { ZSH27: 990 },
      [TODAY]: { ZCH27: 452.25, ZSH27: 1010 },
    });
    expect(figures(valueBook([beans, HEDGE[0]], market, TODAY))).toEqual([
      [1010, 1000, undefined],
      [452.25, 0, -18_750],
    ]);
    expect(valueBook(HEDGE, MARKET, '2026-12-22').change).toBeUndefined();
  });

  test('stale prices value the book, but not completely', () => {
    const book = valueBook([HEDGE[0]], MARKET, '2027-01-08');
    expect([book.complete, book.profit.toNumber()]).toEqual([false, 0]);
  });
});

test.each([
  [{ prices: { ZCX27: 400 } }, /scenario\.prices\.ZCX27/],
  [{ prices: { ZCH27: 'high' } }, /scenario\.prices\.ZCH27/],
  [{ prices: { ZCH27: -1 } }, /scenario\.prices\.ZCH27/],
  [{ prices: new Map() }, /scenario\.prices/],
  [{ date: '2026-12-18' }, /scenario\.date/],
  [{ volScale: -1 }, /scenario\.volScale/],
  [{ vol: 2 }, /only prices, date and volScale/],
  [null, /scenario/],
])('the scenario %o is refused', (scenario, message) => {
  expect(() => valueBook(HEDGE, MARKET, TODAY, scenario)).toThrow(message);
});
