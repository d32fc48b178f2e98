import { describe, expect, test } from 'vitest';
import { netPositions } from '../valuation/net-positions.ts';
import { linesOf } from '../limits/lines.ts';
import { figuresOf, held, snapshotOn } from '../testing/books.ts';
import {
  dec,
  futures,
  futuresMarket,
  numbers,
  on,
  option,
  series,
  spread,
  standardOption,
} from '../testing/builders.ts';
import { outcomeOf } from './exercise.ts';
import { closesOfSeries, expiryDay } from './expiry-day.ts';
import { expiryResult, restResult, snapshotAtClose } from './expiry-result.ts';
import { limitsAfterwards } from './limits-afterwards.ts';

const TODAY = '2026-12-21';
const PRICES = { [TODAY]: { ZCH27: 452.25, ZCK27: 460.75 } };
const marchMay = (lots, side, strike, price) =>
  held(lots, option('ZCH27-ZCK27', side, strike), { price: price && dec(price) });

function dayOf(book, closes = {}, { prices = PRICES, date = TODAY, marks = {} } = {}) {
  const expiring = book.flatMap(({ instrument }) =>
    instrument.kind === 'spread-option' ? [instrument.series] : [],
  );
  const first = expiring.filter(({ expiry }) => expiry === expiring[0].expiry);
  return expiryDay(snapshotOn(date, futuresMarket(prices)), first, {
    closeOn: ({ id }, day) => (day === first[0].expiry && closes[id] ? dec(closes[id]) : undefined),
    markOn: ({ id }, day) => marks[`${id} ${day}`],
  });
}

const portfolio = (book, extra) => ({
  positions: netPositions(book),
  fees: dec(0),
  allowsSample: false,
  ...extra,
});
const net = (book, ...day) => Number(expiryResult(portfolio(book), dayOf(book, ...day))?.net);

test('the book’s futures count beside the options that expire', () => {
  const book = [
    held(-300, futures('ZCH27'), { price: dec(452.25) }),
    marchMay(300, 'call', -8, 1.125),
  ];
  const day = dayOf(book, { ZCH27: 422.25, ZCK27: 443.75 });
  expect(Number(restResult(portfolio(book), day).profit)).toBe(450000);
  expect(numbers(Object.values(expiryResult(portfolio(book, { fees: dec(25) }), day)))).toEqual([
    0, 433100,
  ]);
});

test('lots without a price count from their mark on the trade date', () => {
  const book = [
    held(-2, futures('ZCH27')),
    held(1, futures('ZCH27'), { price: dec(400) }),
    marchMay(1, 'call', 50),
  ];
  expect(net(book, { ZCH27: 422.25, ZCK27: 443.75 })).toBe(2 * 30 * 50 + 22.25 * 50);
});

test('another month’s old price changes no other series’ spread', () => {
  const book = [marchMay(100, 'put', -10), held(1, option('ZCH27-ZCN27', 'call', 0))];
  const day = dayOf(
    book,
    {},
    { prices: { ...PRICES, '2026-11-02': { ZCH27: 420, ZCK27: 428, ZCN27: 434 } } },
  );
  expect(Number(day.fixingOf(series('ZCH27-ZCK27')).underlying)).toBe(-8.5);
  expect(Number(expiryResult(portfolio(book), day).value)).toBe(0);
});

test('a futures spread counts from its price, as in the payoff', () => {
  const book = [
    held(-300, spread('ZCH27-ZCK27'), { price: dec(-8.5) }),
    marchMay(-300, 'put', -10, 0.75),
  ];
  // The spread falls 5½ cents, the puts lose 4, and their premium was ¾.
  expect(net(book, { ZCH27: 446, ZCK27: 460 })).toBe(300 * 50 * (5.5 - 4 + 0.75));
});

test('every series of the day is netted, and each needs its prices', () => {
  const book = [
    held(2, option('ZCN11-ZCZ11', 'call', 30), { price: dec(5) }),
    held(-1, option('ZWN11-ZCN11', 'put', 0)),
  ];
  const settled = (prices) =>
    net(book, {}, { date: '2011-06-27', prices: { '2011-06-24': prices } });
  expect(settled({ ZCN11: 670, ZCZ11: 632, ZWN11: 635.75 })).toBe(800 - 1712.5 - 500);
  expect(settled({ ZCN11: 670, ZCZ11: 632 })).toBeNaN();
});

test('what has no price or has expired is named and left out, and only a draft takes a sample', () => {
  const book = [
    marchMay(1, 'call', 0),
    held(1, futures('ZWH27')),
    held(1, futures('ZCU26')),
    held(1, futures('ZCK27')),
  ];
  const leftOut = (extra, options) =>
    restResult(portfolio(book, extra), dayOf(book, {}, options)).leftOut.map(
      ({ position, reason }) => `${position.instrument.contract.id} ${reason}`,
    );
  expect(leftOut()).toEqual(['ZWH27 no-price', 'ZCU26 expired']);
  expect(leftOut({ allowsSample: true })).toEqual(['ZCU26 expired']);
  expect(
    leftOut({ allowsSample: true }, { prices: { ...PRICES, '2027-02-19': { ZCH27: 450 } } }),
  ).toEqual(['ZCU26 expired', 'ZCK27 no-price']);
});

describe('the ratio option', () => {
  const book = [held(1, option('ZSX11/ZCZ11', 'put', 2.3))];
  const ratio = series('ZSX11/ZCZ11');
  const history = {
    '2011-10-20': { ZSX11: 1225, ZCZ11: 649.5 },
    '2011-10-21': { ZSX11: 1212.25, ZCZ11: 649.25 },
    '2011-10-24': { ZSX11: 1226.75, ZCZ11: 651 },
  };

  test('takes no supposed price for a limit move, so a grid cell opens as it shows', () => {
    const options = { date: '2011-01-12', prices: history };
    const closes = { ZSX11: 1000, ZCZ11: 500 };
    const day = dayOf(book, {}, options);
    const cell = day.supposing(closesOfSeries(day, ratio, ({ id }) => dec(closes[id])));
    expect([Number(expiryResult(portfolio(book), cell).net), net(book, closes, options)]).toEqual([
      3000, 3000,
    ]);
  });

  test('does not settle on the trade date’s prices on a day marked as disrupted', () => {
    const options = { date: '2011-01-12', prices: { '2011-01-12': { ZSX11: 1300, ZCZ11: 560 } } };
    expect(dayOf(book, {}, options).fixingOf(ratio).status).toBe('settled');
    const halted = dayOf(book, {}, { ...options, marks: { 'ZCZ11 2011-10-21': 'halt' } });
    expect(halted.fixingOf(ratio)).toEqual({ status: 'needs-prices', date: '2011-10-24' });
    expect(halted.disruptionInputs(ratio).priceOn('first', '2011-10-21')).toBeUndefined();
    expect(
      closesOfSeries(halted, ratio, ({ id }) => (id === 'ZCZ11' ? dec(600) : undefined)),
    ).toMatchObject([{ date: '2011-10-24' }]);
  });
});

describe('limits afterwards', () => {
  function afterwards(settled, rest, closes, options) {
    const day = dayOf([settled], closes, options);
    const { series: pair } = settled.instrument;
    const atClose = snapshotAtClose(day, [pair.first, pair.second]);
    const { checks } = limitsAfterwards(
      [outcomeOf(settled, day.fixingOf(pair))],
      linesOf(rest),
      atClose,
      on(day.snapshot.date),
    );
    return Object.fromEntries(checks.map(({ rules, rows }) => [rules.date, figuresOf(rows)]));
  }

  test('count the standard options that the same closes exercise', () => {
    const rest = [held(2000, standardOption('ZCH27', 'call', 470)), held(1, futures('ZWH27'))];
    const spot = afterwards(marchMay(100, 'call', -8), rest, { ZCH27: 490, ZCK27: 495 })[
      '2027-02-25'
    ];
    expect(spot).toEqual({
      ZCH27: [2100, 1200, -900],
      ZCK27: [-100, 57800, 57700],
      corn: [2000, 57800, 55800],
    });
  });

  test('fit on expiry day, and are over once the first leg is spot', () => {
    const result = afterwards(
      held(1000, option('ZCN11-ZCZ11', 'put', 50)),
      [],
      { ZCN11: 670, ZCZ11: 632 },
      { date: '2011-01-12' },
    );
    expect([result['2011-06-24'].ZCN11, result['2011-06-29'].ZCN11]).toEqual([
      [-1000, 13500, 12500],
      [-1000, 600, -400],
    ]);
  });

  test('have nothing to check where everything lapses', () => {
    expect(afterwards(marchMay(100, 'call', 8), [], {})).toEqual({});
  });
});
