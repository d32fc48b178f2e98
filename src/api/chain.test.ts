import { describe, expect, test } from 'vitest';
import { LOWEST_CABINET } from '../engine/contracts/premium.ts';
import { held } from '../engine/testing/books.ts';
import { futuresMarket, option, quoteRow } from '../engine/testing/builders.ts';
import { valueBook } from './book.ts';
import { optionChain } from './chain.ts';

const onTheTick = (price) => Math.round(8 * price) / 8;
const callAt = (market, id, date, strike, options) =>
  optionChain(market, id, date, { ...options, strikes: [strike] }).rows[0].call;

describe('July–December corn on 2011-01-12', () => {
  const ID = 'ZCN11-ZCZ11';
  const DATE = '2011-01-12';
  // From CME's settlements of that day.
  const QUOTES = [
    ['put', 30, 5],
    ['put', 50, 9],
    ['call', 80, 29.25],
    ['put', 80, 25],
    ['call', 90, 25],
    ['call', 100, 20],
    ['call', 150, 10],
  ].map(([right, strike, settle]) => quoteRow(DATE, option(ID, right, strike), settle));
  const market = futuresMarket(
    { [DATE]: { ZCN11: 644.25, ZCZ11: 560 }, '2011-01-13': { ZCN11: 644.5, ZCZ11: 560.25 } },
    ...QUOTES,
  );

  test('passes through its quotes, and prices the strikes between them from both', () => {
    const premiums = [80, 84, 90].map((strike) => callAt(market, ID, DATE, strike).price);
    expect(premiums.map(onTheTick)).toEqual([29.25, 27.5, 25]);
  });

  test('gives the fitted model’s price beside that, which misses them', () => {
    expect(callAt(market, ID, DATE, 90).fitted).toBeLessThan(24);
  });

  test('loses only a day’s time value when the spread is unchanged the next day', () => {
    expect(onTheTick(callAt(market, ID, '2011-01-13', 80).price)).toBe(29.125);
    expect(optionChain(market, ID, '2011-01-13')).toMatchObject({
      volSource: 'quotes',
      quotesOf: DATE,
      estimated: false,
    });
  });

  test('so 100 of the 80 calls lose one tick overnight', () => {
    const book = [held(100, option(ID, 'call', 80))];
    expect(Number(valueBook(book, market, '2011-01-13').change)).toBe(-625);
  });

  test('takes a given volatility over the quotes', () => {
    const { price, fitted } = callAt(market, ID, DATE, 90, { vol: 50 });
    expect([price, price < 15]).toEqual([fitted, true]);
  });
});

describe.each([
  ['carry', 2.125],
  ['normal', 2],
])('a thin quote under the %s model', (model, unquoted) => {
  const ID = 'ZCH27-ZCK27';
  const FRIDAY = '2026-12-18';
  const MONDAY = '2026-12-21';
  const LEGS = { ZCH27: 452.25, ZCK27: 460.75 };
  const quote = (right, strike, settle, date = MONDAY) =>
    quoteRow(date, option(ID, right, strike), settle);
  const premiumWith = (...quotes) => {
    const market = futuresMarket({ [FRIDAY]: LEGS, [MONDAY]: LEGS }, ...quotes);
    return onTheTick(callAt(market, ID, MONDAY, -8, { model }).price);
  };

  test('sets no volatility', () => {
    expect([
      premiumWith(),
      premiumWith(quote('call', -30, 21.5)),
      premiumWith(quote('call', -30, 21.625)),
      premiumWith(quote('put', -25, 0.125)),
    ]).toEqual(Array(4).fill(unquoted));
  });

  test('is no longer thin at two ticks', () => {
    expect(premiumWith(quote('put', -25, 0.25))).toBeGreaterThan(3);
  });

  test('does not outweigh a quote near the money', () => {
    expect(premiumWith(quote('call', -9, 2.5), quote('put', -25, 0.125))).toBe(unquoted);
  });

  test('does not hide an earlier day’s quote', () => {
    const cabinet = { ...quote('put', -25, 0), settlement: { settle: LOWEST_CABINET } };
    expect(premiumWith(quote('call', -8, 4.25, FRIDAY), cabinet)).toBe(4.125);
  });
});

test('a price for December alone makes no profit in March–May', () => {
  // From USDA's report of 2026-08-11.
  const market = futuresMarket({
    '2026-08-11': { ZCU26: 436.75, ZCZ26: 460.5, ZCH27: 476, ZCK27: 485.25 },
    '2026-08-12': { ZCZ26: 480.75 },
  });
  const book = [held(50, option('ZCH27-ZCK27', 'put', -10))];
  const oneTick = 50 * 6.25;
  expect(Number(optionChain(market, 'ZCH27-ZCK27', '2026-08-12').underlying)).toBe(-9.25);
  expect(Math.abs(valueBook(book, market, '2026-08-12').change)).toBeLessThanOrEqual(oneTick);
});

test('a chain says when one of its legs is an estimate, and since when', () => {
  const market = futuresMarket({
    '2026-12-18': { ZCH27: 452.25, ZCK27: 460.75 },
    '2026-12-21': { ZCH27: 470 },
  });
  const { underlying, estimated, pricesOf } = optionChain(market, 'ZCH27-ZCK27', '2026-12-21');
  expect([Number(underlying), estimated, pricesOf]).toEqual([-8.5, true, '2026-12-18']);
});
