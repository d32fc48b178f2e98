import { describe, expect, test } from 'vitest';
import { EMPTY_MARKET } from '../market/market.ts';
import { overlaid } from '../market/overlay.ts';
import {
  contract,
  dec,
  futures,
  futuresMarket,
  option,
  spread,
  standardOption,
} from '../testing/builders.ts';
import { lotsIn, trade } from '../testing/dated-books.ts';
import { realisedIn } from './book-positions.ts';
import { closedAtZero, rowsForOutcome } from './expiry-trades.ts';
import { bookOn } from './held-book.ts';

const EXPIRY = '2027-02-19';
const AFTER = '2027-02-22';
const CALL = option('ZCH27-ZCK27', 'call', -8);
const SPREAD = spread('ZCH27-ZCK27');
const MARCH = futures('ZCH27');
const SETTLED = futuresMarket({
  [EXPIRY]: { ZCH27: 460, ZCK27: 463 },
  [AFTER]: { ZCH27: 458, ZCK27: 462 },
});
const EXERCISED = ['50 ZCH27 at 460', '-50 ZCK27 at 468'];

const on = (date, rows, market = SETTLED, confirmed = []) =>
  bookOn(rows, date, { market, confirmed });
const realised = ({ ledgers }) => realisedIn(ledgers).toNumber();
const summary = (book) => [lotsIn(book), realised(book)];

describe('trades', () => {
  const rows = [
    trade(-150, CALL, 3.75, '2026-12-21'),
    trade(100, CALL, 2.75, '2026-12-17'),
    trade(100, CALL, 3, '2026-12-18'),
  ];

  test('close the oldest lots first, in whatever order the rows are', () => {
    expect(summary(on('2026-12-21', rows))).toEqual([['50 ZCH27-ZCK27 call -8 at 3'], 6875]);
  });

  test('do not count before their day', () => {
    const book = on('2026-12-17', rows);
    expect([...summary(book), book.later.length]).toEqual([
      ['100 ZCH27-ZCK27 call -8 at 2.75'],
      0,
      2,
    ]);
  });

  test('can go through flat, and close nothing in another account', () => {
    const other = trade(5, MARCH, 440, undefined, { account: 'B' });
    const book = on(EXPIRY, [trade(-10, MARCH, 450), trade(14, MARCH, 452), other]);
    expect(summary(book)).toEqual([['4 ZCH27 at 452', '5 ZCH27 at 440'], -1000]);
  });

  test('at cabinet realise whole dollars', () => {
    const sale = { ...trade(-10, CALL), price: { cabinetDollars: 1 } };
    expect(realised(on(EXPIRY, [trade(10, CALL, 0.5), sale]))).toBe(-240);
  });

  test('realise nothing on lots that have no price, and count those lots', () => {
    const { ledgers } = on(EXPIRY, [trade(10, MARCH), trade(-4, MARCH, 452, EXPIRY)]);
    expect(ledgers).toMatchObject([{ quantity: 6, closedWithoutPrice: 4 }]);
    expect(realised({ ledgers })).toBe(0);
  });

  test('without a day stay apart where only one has a price, until a dated trade comes', () => {
    const mixed = [trade(10, MARCH, 450), trade(-4, MARCH)];
    expect(lotsIn(on(EXPIRY, mixed))).toEqual(['10 ZCH27 at 450', '-4 ZCH27']);
    expect(summary(on(EXPIRY, [...mixed, trade(-6, MARCH, 451, EXPIRY)]))).toEqual([[], 300]);
  });
});

describe('a futures spread', () => {
  test('is booked as its legs, and so closes what an exercise left', () => {
    const sale = trade(-50, SPREAD, -4.5, AFTER);
    expect(lotsIn(on(AFTER, [sale]))).toEqual(['-50 ZCH27 at 458', '50 ZCK27 at 462.5']);
    // The calls cost 3¢, and the spread was bought at the strike of −8 and sold at −4½.
    expect(summary(on(AFTER, [trade(50, CALL, 3), sale]))).toEqual([[], 1250]);
  });

  test.each([
    ['its day', trade(5, SPREAD, -4), '5 ZCH27-ZCK27 at -4'],
    ['its price', trade(5, SPREAD, undefined, AFTER), '5 ZCH27-ZCK27'],
    ['the first leg’s price', trade(5, SPREAD, -4, '2027-02-18'), '5 ZCH27-ZCK27 at -4'],
  ])('stays one line without %s', (_, row, line) => {
    expect(lotsIn(on(AFTER, [row]))).toEqual([line]);
  });

  test('first closes the lots that are held as one line', () => {
    const book = on(AFTER, [trade(5, SPREAD, -6), trade(-7, SPREAD, -4, AFTER)]);
    expect(summary(book)).toEqual([['-2 ZCH27 at 458', '2 ZCK27 at 462'], 500]);
  });

  test('in one line ends when each leg has had its last settlement', () => {
    const market = futuresMarket({ '2027-03-12': { ZCH27: 440 }, '2027-05-14': { ZCK27: 450 } });
    expect(summary(on('2027-05-17', [trade(1, SPREAD, -6)], market))).toEqual([[], -200]);
  });
});

describe('expiry', () => {
  const calls = trade(50, CALL, 3, '2026-12-18');

  test('happens from the day after, and not on the day', () => {
    expect(summary(on(EXPIRY, [calls]))).toEqual([['50 ZCH27-ZCK27 call -8 at 3'], 0]);
    expect(summary(on(AFTER, [calls]))).toEqual([EXERCISED, -7500]);
  });

  test.each([
    ['assigned', trade(-10, CALL, 2), ['-10 ZCH27 at 460', '10 ZCK27 at 468'], 1000],
    ['lapsed', trade(10, option('ZCH27-ZCK27', 'put', -3), 2), [], -1000],
    ['exercised', trade(3, standardOption('ZCH27', 'put', 470), 12), ['-3 ZCH27 at 470'], -1800],
  ])('leaves an option %s', (fate, row, lots, profit) => {
    const book = on(AFTER, [row]);
    expect([book.expiries[0].fate, ...summary(book)]).toEqual([fate, lots, profit]);
  });

  test('rolls a short hedge, whose March the exercise closes', () => {
    const hedge = trade(-50, MARCH, 452, '2026-12-18');
    expect(summary(on(AFTER, [hedge, calls]))).toEqual([['-50 ZCK27 at 468'], -7500 - 20_000]);
  });

  test('closes a future at its last settlement, even one that exercise left', () => {
    const market = futuresMarket({
      [EXPIRY]: { ZCH27: 460, ZCK27: 463 },
      '2027-03-12': { ZCH27: 470 },
    });
    expect(summary(on('2027-03-15', [calls], market))).toEqual([['-50 ZCK27 at 468'], 17_500]);
  });

  test('finds nothing to do for a position that was closed', () => {
    const book = on(AFTER, [calls, trade(-50, CALL, 4, '2027-01-04')], EMPTY_MARKET);
    expect([book.expiries, book.undecided, realised(book)]).toEqual([[], [], 2500]);
  });

  test('pays the ratio option in cash, after the wait for a limit move', () => {
    const put = trade(2, option('ZSX11/ZCZ11', 'put', 2.3), 0.1);
    const market = futuresMarket({
      '2011-10-20': { ZSX11: 1200, ZCZ11: 560 },
      '2011-10-21': { ZSX11: 1200, ZCZ11: 600 },
      '2011-10-24': { ZSX11: 1220, ZCZ11: 610 },
    });
    expect(on('2011-10-24', [put], market).undecided[0].final.status).toBe('disrupted');
    const paid = on('2011-10-25', [put], market);
    expect([paid.expiries[0].final.date, ...summary(paid)]).toEqual(['2011-10-24', [], 4000]);
  });
});

describe('the settlements of an expiry', () => {
  const rows = [trade(50, CALL, 3)];
  const typed = (market, prices, source = 'typed') =>
    overlaid(market, futuresMarket({ [EXPIRY]: prices }), source);
  const confirmation = (id, price, replaces) => ({
    contract: contract(id),
    date: EXPIRY,
    price: dec(price),
    replaces: replaces && dec(replaces),
  });
  const BOTH = [confirmation('ZCH27', 460), confirmation('ZCK27', 463)];
  const TYPED = typed(EMPTY_MARKET, { ZCH27: 460, ZCK27: 463 });

  test.each([
    ['another day’s', futuresMarket({ '2027-02-18': { ZCH27: 460, ZCK27: 463 } })],
    [
      'an estimate',
      futuresMarket({ '2027-02-18': { ZCH27: 1, ZCK27: 2 }, [EXPIRY]: { ZCH27: 9 } }),
    ],
    ['a link’s', typed(EMPTY_MARKET, { ZCH27: 460, ZCK27: 463 }, 'linked')],
    ['typed prices', TYPED],
  ])('are never %s', (_, market) => {
    expect(on(AFTER, rows, market).undecided).toMatchObject([
      { quantity: 50, final: { status: 'needs-prices' } },
    ]);
  });

  test('can be typed prices once they are confirmed, until another is typed', () => {
    expect(lotsIn(on(AFTER, rows, TYPED, BOTH))).toEqual(EXERCISED);
    expect(on(AFTER, rows, typed(TYPED, { ZCK27: 480 }), BOTH).undecided).toHaveLength(1);
  });

  test('are the source’s under a typed price, unless that is confirmed as a correction', () => {
    const market = typed(SETTLED, { ZCK27: 480 });
    expect(lotsIn(on(AFTER, rows, market))).toEqual(EXERCISED);
    expect(lotsIn(on(AFTER, rows, market, [confirmation('ZCK27', 480, 463)]))).toEqual([]);
  });

  test('are the source’s once it has them, whatever was confirmed before', () => {
    const market = typed(futuresMarket({ [EXPIRY]: { ZCH27: 460, ZCK27: 480 } }), { ZCK27: 463 });
    expect(on(AFTER, rows, market, BOTH).expiries[0].fate).toBe('lapsed');
  });
});

describe('an exercise is never counted twice', () => {
  const calls = trade(50, CALL, 3);
  const statement = (extra) => ({ ...trade(50, MARCH, 460), entered: AFTER, ...extra });
  const isAsked = (...rows) => on(AFTER, rows).undecided.length > 0;

  test('so it waits where undated futures came later, or at an unknown time', () => {
    const book = on(AFTER, [calls, statement()]);
    expect(lotsIn(book)).toEqual(['50 ZCH27-ZCK27 call -8 at 3', '50 ZCH27 at 460']);
    expect(book.undecided[0].suspects).toHaveLength(1);
    expect(isAsked(calls, statement({ entered: 'unknown' }))).toBe(true);
    expect(isAsked(calls, statement({ instrument: SPREAD }))).toBe(true);
  });

  test.each([
    ['entered by the expiry', { entered: EXPIRY }],
    ['dated', { traded: AFTER }],
    ['in another account', { account: 'B' }],
    ['of another month', { instrument: futures('ZCN27') }],
  ])('but not for futures that are %s', (_, extra) => {
    expect(isAsked(calls, statement(extra))).toBe(false);
  });

  test('nor where the option lapsed, or once it has been closed at zero', () => {
    expect(isAsked(trade(50, option('ZCH27-ZCK27', 'call', 0), 1), statement())).toBe(false);
    const answered = on(AFTER, [calls, statement(), closedAtZero(calls, EXPIRY)]);
    expect([answered.undecided, lotsIn(answered)]).toEqual([[], ['50 ZCH27 at 460']]);
  });
});

test.each([
  [CALL, 50, 0, []],
  [CALL, -50, 20, ['-20 ZCH27 at 460', '20 ZCK27 at 468']],
  [CALL, 50, 50, EXERCISED],
  [option('ZCH27-ZCK27', 'call', -2), 50, 10, ['10 ZCH27 at 460', '-10 ZCK27 at 462']],
])('ordinary rows record another outcome (%#)', (instrument, quantity, lots, left) => {
  const row = trade(quantity, instrument, 1);
  const [{ final }] = on(AFTER, [row]).expiries;
  const book = on(AFTER, [row, ...rowsForOutcome(row, final, EXPIRY, lots)]);
  expect(summary(book)).toEqual([left, -50 * quantity]);
});
