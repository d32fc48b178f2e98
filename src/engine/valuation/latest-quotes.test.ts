import { expect, test } from 'vitest';
import { snapshotOn } from '../testing/books.ts';
import { dec, futuresMarket, option, quoteRow, series } from '../testing/builders.ts';
import { entryPrice } from './chain-rows.ts';
import { doubtsAbout } from './quote-analysis.ts';

const ID = 'ZCH27-ZCK27';
const THURSDAY = '2026-12-17';
const FRIDAY = '2026-12-18';
const MONDAY = '2026-12-21';
const LEGS = { ZCH27: 452, ZCK27: 460 };
const CALL = { right: 'call', strike: dec(-8) };

const quote = (date, settle, right = 'call', strike = -8, extra = {}) =>
  quoteRow(date, option(ID, right, strike), settle, extra);
const onMonday = (prices, ...quotes) =>
  snapshotOn(MONDAY, futuresMarket(prices, ...quotes)).pricingOf(series(ID));

/** Bachelier at the money, at no interest: price = vol × √(years ÷ 2π). */
const volOf = (price, days) => price / Math.sqrt(days / 365 / (2 * Math.PI));

test('a day’s quotes are passed over if its futures have no prices', () => {
  const { fitted } = onMonday(
    { [THURSDAY]: LEGS, [MONDAY]: LEGS },
    quote(THURSDAY, 2),
    quote(FRIDAY, 5),
  );
  expect(fitted.map(({ date }) => date)).toEqual([THURSDAY]);
  expect(fitted[0].vol).toBeCloseTo(volOf(2, 64), 9);
});

test('an earlier day’s typed quote is read against that day’s prices', () => {
  const prices = { [FRIDAY]: LEGS, [MONDAY]: { ...LEGS, ZCH27: 470 } };
  const { fitted } = onMonday(prices, quote(FRIDAY, 2, 'call', -8, { source: 'typed' }));
  expect(fitted[0].vol).toBeCloseTo(volOf(2, 63), 9);
});

test('a quote that was typed beside an estimated leg carries over to the next day', () => {
  const prices = { [THURSDAY]: LEGS, [FRIDAY]: { ZCH27: 470 }, [MONDAY]: LEGS };
  const { fitted } = onMonday(prices, quote(FRIDAY, 2, 'call', -8, { source: 'typed' }));
  expect(fitted[0].vol).toBeCloseTo(volOf(2, 63), 9);
});

test('only the day’s own quote is traded at, even if the futures have not moved', () => {
  const prices = { [FRIDAY]: LEGS, [MONDAY]: LEGS };
  const from = (pricing) => entryPrice(pricing, CALL, 1).from;
  expect(from(onMonday(prices, quote(MONDAY, 2)))).toBe('quote');
  expect(from(onMonday(prices, quote(FRIDAY, 2)))).toBe('model');
  expect(from(onMonday({ [FRIDAY]: LEGS }, quote(FRIDAY, 2)))).toBe('model');
});

test('a doubtful quote says why', () => {
  const doubts = (...quotes) => onMonday({ [MONDAY]: LEGS }, ...quotes).quotes.map(doubtsAbout);
  // The −20 call is 12¢ in the money, and at the money a call and a put should be equal.
  expect(doubts(quote(MONDAY, 12, 'call', -20))).toEqual([[]]);
  expect(doubts(quote(MONDAY, 11.875, 'call', -20))).toEqual([
    ['It is below the discounted intrinsic value.'],
  ]);
  expect(doubts(quote(MONDAY, 2), quote(MONDAY, 2.5, 'put'))[0]).toEqual([
    'The call and the put are 4 ticks out of put-call parity.',
  ]);
});

test('a cabinet quote, or one with no time value, sets no volatility', () => {
  const cabinet = {
    ...quote(MONDAY, 0, 'put', -30),
    settlement: { settle: { cabinetDollars: 1 } },
  };
  const pricing = onMonday({ [MONDAY]: LEGS }, cabinet, quote(MONDAY, 12, 'call', -20));
  expect([pricing.fitted, pricing.model.source]).toEqual([[], 'starting']);
  expect(pricing.richnessOf(pricing.quotes[0])).toBeUndefined();
});
