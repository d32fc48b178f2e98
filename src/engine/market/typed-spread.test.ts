import { expect, test } from 'vitest';
import { underlyingOf } from '../contracts/underlying.ts';
import { unwrap } from '../result.ts';
import { dec, futuresMarket, series } from '../testing/builders.ts';
import { dayPrices } from './day-prices.ts';
import { EMPTY_MARKET, marketOf } from './market.ts';
import { overlaid } from './overlay.ts';
import { pricesOf } from './provenance.ts';
import { spreadTypedOn, typedSpreadRow } from './typed-spread.ts';

const FRIDAY = '2026-12-18';
const MONDAY = '2026-12-21';
const TUESDAY = '2026-12-22';
const CORN = 'ZCH27-ZCK27';

function legsIn(market, id, date = MONDAY) {
  const priceOf = dayPrices(market, date);
  return { first: priceOf(series(id).first), second: priceOf(series(id).second) };
}
const rowFor = (market, id, level, date = MONDAY) =>
  typedSpreadRow(series(id), dec(level), legsIn(market, id, date), date);
const typing = (market, ...entry) =>
  overlaid(market, marketOf([unwrap(rowFor(market, ...entry))]), 'typed');
const typingPrices = (market, prices) => overlaid(market, futuresMarket(prices), 'typed');
const shown = (market, id, date) =>
  Object.values(legsIn(market, id, date)).map(({ price, source }) => `${price} ${source}`);
const levelOf = (market, id, date) =>
  Number(underlyingOf(series(id).product, pricesOf(legsIn(market, id, date))));

test.each([
  [CORN, -10, ['452.25 imported', '462.25 typed']],
  ['ZWH27-ZCH27', 130, ['582.25 typed', '452.25 imported']],
  // 2.345 × 452.25 is 1060.526, and the soybean tick is a quarter of a cent.
  ['ZSH27/ZCH27', 2.345, ['1060.5 typed', '452.25 imported']],
])('typing %s at %f sets one leg from the other', (id, level, legs) => {
  const real = futuresMarket({
    [MONDAY]: { ZCH27: 452.25, ZCK27: 460.75, ZWH27: 575, ZSH27: 1050 },
  });
  const market = typing(real, id, level);
  expect([shown(market, id), levelOf(market, id)]).toEqual([legs, level]);
});

test('on sample prices only the spread is the user’s, and it stands the next day', () => {
  const market = typing(EMPTY_MARKET, CORN, -10);
  const { first, second } = legsIn(market, CORN);
  expect([first, second.source]).toEqual([legsIn(EMPTY_MARKET, CORN).first, 'sample']);
  expect([MONDAY, TUESDAY].map((date) => levelOf(market, CORN, date))).toEqual([-10, -10]);
  expect(spreadTypedOn(series(CORN), legsIn(market, CORN, TUESDAY))).toBe(MONDAY);
  expect(legsIn(market, CORN, FRIDAY)).toEqual(legsIn(EMPTY_MARKET, CORN, FRIDAY));
});

test('beside an earlier day’s prices the level is an estimate, until a leg is typed', () => {
  const market = typing(futuresMarket({ [FRIDAY]: { ZCH27: 452.25, ZCK27: 460.75 } }), CORN, -10);
  expect(shown(market, CORN)).toEqual(['452.25 imported', '462.25 estimated']);
  const withLegs = (prices) => shown(typingPrices(market, { [MONDAY]: prices }), CORN);
  expect(withLegs({ ZCH27: 470 })).toEqual(['470 typed', '480 typed']);
  expect(withLegs({ ZCK27: 470 })).toEqual(['460 typed', '470 typed']);
  expect(withLegs({ ZCH27: 470, ZCK27: 471 })).toEqual(['470 typed', '471 typed']);
});

test('a real second leg is kept where the first is only an estimate', () => {
  const real = futuresMarket({ [FRIDAY]: { ZCH27: 452, ZCK27: 460 }, [MONDAY]: { ZCK27: 470 } });
  expect(shown(typing(real, CORN, -10), CORN)).toEqual(['460 typed', '470 imported']);
});

test('spreads typed along the curve all hold', () => {
  const market = typing(typing(EMPTY_MARKET, 'ZCK27-ZCN27', -5), CORN, -10);
  expect([CORN, 'ZCK27-ZCN27', 'ZCH27-ZCN27'].map((id) => levelOf(market, id))).toEqual([
    -10, -5, -15,
  ]);
});

test('a spread that no prices could make is refused', () => {
  expect(rowFor(EMPTY_MARKET, CORN, 900).error).toBe('That would put ZCK27 at or below zero.');
});
