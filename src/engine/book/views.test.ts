// What the screens draw from a held book.

import { describe, expect, test } from 'vitest';
import { keyOf } from '../contracts/instrument.ts';
import { snapshotOn } from '../testing/books.ts';
import {
  contract,
  futures,
  futuresMarket,
  option,
  series,
  spread,
  standardOption,
} from '../testing/builders.ts';
import { trade } from '../testing/dated-books.ts';
import { valuedBook } from '../testing/valued-books.ts';
import { netPositions } from '../valuation/net-positions.ts';
import { expiryDays, usualExpiry } from './book-expiries.ts';
import { bookLines, lotsTotal, paidPrice } from './book-lines.ts';
import { daysAhead, holdsOnlySpreads } from './curve-move.ts';
import { comingExpiries } from './expiring-soon.ts';
import { bookOn } from './held-book.ts';
import { bookPositions } from './book-positions.ts';
import { accountsClosedBy } from './closing-accounts.ts';
import { isOffsetByFutures } from './offsetting-futures.ts';
import { seriesPositions } from './series-positions.ts';

const TODAY = '2026-12-21';
const market = futuresMarket({
  '2026-12-18': { ZCH27: 451, ZCK27: 459, ZCN27: 465 },
  [TODAY]: { ZCH27: 452, ZCK27: 460, ZCN27: 468, ZSF27: 1055.25, ZSH27: 1064 },
});
const today = snapshotOn(TODAY, market, { vol: 14 });
const CALL = option('ZCH27-ZCK27', 'call', -8);
const BEAN_CALL = option('ZSF27-ZSH27', 'call', -12);
const MARCH = futures('ZCH27');
const MAY = futures('ZCK27');

const linesOf = (...rows) =>
  bookLines(valuedBook(rows, today).day, bookOn(rows, TODAY, { market }).ledgers, () => '');
const named = (lots) => lots?.map((each) => `${each.quantity} ${keyOf(each.instrument)}`);

describe('a line of the table', () => {
  test('has paid the average of its open lots', () => {
    const [{ position }] = linesOf(trade(9, CALL, 1), trade(3, CALL, 3), trade(-8, CALL, 2));
    expect(Number(paidPrice(position))).toBe(2.5);
  });

  test('has no paid price where one account is long and another short', () => {
    const [{ position }] = linesOf(trade(9, CALL, 1), trade(-8, CALL, 2, TODAY, { account: 'B' }));
    expect(paidPrice(position)).toBeUndefined();
  });

  test('stays for a closed position only while it is in the day’s change', () => {
    const closedOn = (day) => linesOf(trade(2, MARCH, 440), trade(-2, MARCH, 453, day));
    expect(closedOn(TODAY).map(({ position }) => Number(position.change))).toEqual([200]);
    expect(closedOn('2026-12-18')).toEqual([]);
  });

  test('adds up deltas within a series, and never across two', () => {
    const own = (delta) => ({ delta });
    const calls = [trade(10, CALL, 1, TODAY, own(0.5)), trade(10, CALL, 1, TODAY, own(0.25))];
    const total = (...rows) => lotsTotal(linesOf(...rows), 'delta');
    expect(total(...calls, trade(1, spread('ZCH27-ZCK27')))).toEqual({
      value: 8.5,
      inSpreads: true,
    });
    expect(total(...calls, trade(1, spread('ZCK27-ZCN27')))).toBeUndefined();
    expect(total(...calls, trade(-3, MAY))).toEqual({ value: -3, inSpreads: false });
  });
});

test('options are flagged from five business days before expiry, with what they would leave', () => {
  const book = [
    trade(100, BEAN_CALL),
    trade(1500, standardOption('ZSF27', 'call', 1040)),
    trade(7, option('ZSF27-ZSH27', 'put', -12)),
    trade(1, CALL),
  ];
  const on = (date) => comingExpiries(book, snapshotOn(date, market));
  expect(
    on(TODAY).map(({ date, options, futures: left }) => [date, options.length, named(left)]),
  ).toEqual([['2026-12-24', 3, ['1600 ZSF27', '-100 ZSH27']]]);
  // The soybeans have no price before the 21st.
  expect(on('2026-12-17')).toEqual([expect.not.objectContaining({ futures: expect.anything() })]);
  expect(on('2026-12-16')).toEqual([]);
});

test('Settle offers each expiry of what is or was held to the end, and starts on the next', () => {
  const closed = option('ZCK27-ZCN27', 'call', -8);
  const rows = [trade(1, BEAN_CALL), trade(1, CALL), trade(1, closed, 1), trade(-1, closed, 2)];
  const days = expiryDays(bookOn(rows, '2027-01-04', { market }));
  expect(days).toEqual(['2026-12-24', '2027-02-19']);
  expect(['2027-01-04', '2026-12-24', '2028-01-04'].map((day) => usualExpiry(days, day))).toEqual([
    '2027-02-19',
    '2026-12-24',
    '2027-02-19',
  ]);
});

test('opposite futures of a series’ two months make up its spread in the payoff', () => {
  const book = netPositions([trade(-30, MARCH, 452), trade(20, MAY, 461), trade(5, CALL, 2)]);
  const { inSeries, others } = seriesPositions(book, series('ZCH27-ZCK27'));
  expect([named(inSeries), named(others)]).toEqual([
    ['5 ZCH27-ZCK27 call -8', '-20 ZCH27-ZCK27'],
    ['-10 ZCH27'],
  ]);
  expect(inSeries[1].cost.toNumber()).toBe(-20 * -9 * 50);
});

test.each([
  [true, -100, 'call', trade(100, MARCH)],
  [true, -100, 'call', trade(-100, MAY)],
  [true, -100, 'put', trade(-300, MARCH)],
  [false, -100, 'call', trade(99, MARCH)],
  [false, -100, 'call', trade(-100, MARCH)],
  [false, -100, 'call', trade(100, futures('ZCN27'))],
])('futures in one month offset short options: %s (%#)', (expected, quantity, right, future) => {
  const holdings = [{ option: option('ZCH27-ZCK27', right, -8), quantity }];
  expect(isOffsetByFutures(series('ZCH27-ZCK27'), holdings, netPositions([future]))).toBe(expected);
});

test('a closing trade belongs in the account that holds the most lots on the other side', () => {
  const rows = Object.entries({ Farm: 10, Desk: 40, Short: -90 }).map(([account, lots]) =>
    trade(lots, CALL, 2, undefined, { account }),
  );
  const positions = bookPositions(bookOn(rows, TODAY, { market }).ledgers);
  expect(accountsClosedBy([trade(-5, CALL)], positions)).toEqual(['Desk', 'Farm']);
  expect(accountsClosedBy([trade(-5, BEAN_CALL)], positions)).toEqual([]);
});

test('five minis count as one contract of that spread', () => {
  const book = netPositions([trade(2, MARCH, 452), trade(-12, futures('ZCK27', true), 461)]);
  const { inSeries, others } = seriesPositions(book, series('ZCH27-ZCK27'));
  expect([named(inSeries), named(others)]).toEqual([['2 ZCH27-ZCK27'], ['-2 XCK27']]);
  expect(inSeries[0].cost.toNumber()).toBe(2 * -9 * 50);
});

describe('the what-if of a book of spreads', () => {
  const curve = [contract('ZCH27'), contract('ZCK27')];
  const positionsOf = (...rows) => valuedBook(rows, today).valued;

  test.each([
    [true, [trade(5, CALL), trade(1, futures('ZSH27'))]],
    [true, [trade(5, MARCH), trade(-25, futures('ZCK27', true))]],
    [false, [trade(5, CALL), trade(1, MARCH)]],
    [false, [trade(5, standardOption('ZCH27', 'call', 450))]],
  ])('is by days: %s (%#)', (expected, rows) => {
    expect(holdsOnlySpreads(positionsOf(...rows), curve)).toBe(expected);
  });

  test('steps to the next expiry, or to the day that the user asks for', () => {
    const steps = (row, last) => daysAhead(today, positionsOf(row), curve, last);
    expect(steps(trade(5, CALL), 0)).toEqual([0, 10, 20, 30, 40, 50, 60]);
    expect(steps(trade(5, CALL), 2)).toEqual([0, 1, 2]);
    expect(steps(trade(5, spread('ZCH27-ZCK27')), 0)).toEqual([0]);
  });
});
