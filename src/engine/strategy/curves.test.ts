import erfc from '@stdlib/math-base-special-erfc';
import { describe, expect, test } from 'vitest';
import { range } from '../collections.ts';
import { PRODUCTS } from '../contracts/products.ts';
import { historyOf } from '../market/history.ts';
import { dec, futuresMarket, numbers } from '../testing/builders.ts';
import { pricingOf } from '../testing/pricers.ts';
import {
  across,
  densityCurve,
  expiryCurve,
  greekCurve,
  profitCurve,
  spanOf,
  volCurve,
} from './curves.ts';
import { draftHistory } from './draft-history.ts';
import { chanceOfProfit, greeksOf } from './draft-value.ts';
import { daysLeftSteps, legLevels, typicalMove, underlyingLevels } from './grids.ts';
import { payoffProfile } from './payoff.ts';

const ROOT_YEARS = Math.sqrt(60 / 365);
const DEVIATION = 9 * ROOT_YEARS;
const BELL_AT_ZERO = 1 / Math.sqrt(2 * Math.PI);
const normal = (inputs, date = '2026-12-21') =>
  pricingOf('ZCH27-ZCK27', 452, 460, { kind: 'normal', vol: 9, ...inputs }, date, 0);
const PRICING = normal();
const RATIO = pricingOf('ZSX27/ZCZ27', 1100, 440, { vol: 0.2 });
const leg = (quantity, side, strike, cost = 0) => ({
  option: { right: side, strike: dec(strike) },
  quantity,
  cost: dec(cost),
});
const at = (curve, x) => curve.find(([level]) => level === x)?.[1];

test('short legs’ Greeks count against the long ones’, and a futures spread has delta alone', () => {
  const vega = ROOT_YEARS * BELL_AT_ZERO;
  expect(
    greeksOf(PRICING, [leg(-3, 'call', -8), leg(1, 'put', -8), { quantity: 5 }]),
  ).toMatchObject({
    delta: -1.5 - 0.5 + 5,
    secondDelta: -3,
    vega: expect.closeTo(-2 * vega, 10),
    theta: expect.closeTo((vega * 9 * 365) / 60, 10),
  });
});

test('a span covers the likely levels, and any level of note, in whole steps', () => {
  // 2.75 deviations are 10.03 cents.
  expect([spanOf(PRICING, 1, []), spanOf(PRICING, 1, [-40, 20]), spanOf(PRICING, 5, [])]).toEqual([
    [-19, 3],
    [-43, 23],
    [-35, 20],
  ]);
  expect(spanOf(RATIO, 0.5, [])).toEqual([0.5, 5]);
});

test('a curve is drawn through round levels, from end to end', () => {
  expect(across([0, 120])).toEqual(range(0, 120));
  expect(across([-0.3, 23.3]).slice(0, 3)).toEqual([-0.3, -0.2, 0]);
  expect([across([1, 1001]).slice(0, 3), across([1, 1001]).slice(-2)]).toEqual([
    [1, 10, 20],
    [1000, 1001],
  ]);
});

test('profit before expiry is the mark less the cost, and at expiry has a corner at each strike', () => {
  const holdings = [
    leg(2, 'call', -8, 100),
    leg(1, 'put', 30.5),
    leg(1, 'call', 500),
    leg(1, 'put', -500),
  ];
  const atExpiry = expiryCurve(PRICING, holdings, [-60, 60]);
  // The two far options are marked at cabinet, which is $1 each.
  expect(at(profitCurve(PRICING, holdings, [-60, 60]), -8)).toBeCloseTo(
    100 * 1.5 + 50 * 38.5 + 2 - 100,
    6,
  );
  expect([at(atExpiry, -8), at(atExpiry, 30.5)]).toEqual([1825, 3750]);
  expect(atExpiry.map(([level]) => level)).toEqual([...range(-60, 30), 30.5, ...range(31, 60)]);
});

test('the curves of a Greek, of volatility and of the density are the model’s', () => {
  const span = [-20, 4];
  expect(at(greekCurve(PRICING, [leg(4, 'call', -5)], span, 'delta'), -5)).toBe(2);
  expect(at(volCurve(PRICING, span), 0)).toBe(9);
  expect(at(densityCurve(PRICING, span), -8)).toBeCloseTo(BELL_AT_ZERO / DEVIATION, 4);
  expect(densityCurve(normal({ vol: 0 }), span)).toEqual([]);
});

describe('the chance of profit', () => {
  const chance = (pricing, ...holdings) =>
    chanceOfProfit(pricing, holdings, payoffProfile(pricing.series.product, holdings));

  test('of a short straddle is the middle between its breakevens', () => {
    expect(chance(PRICING, leg(-1, 'call', -8, -75), leg(-1, 'put', -8, -75))).toBeCloseTo(
      1 - erfc(3 / DEVIATION / Math.SQRT2),
      10,
    );
  });

  test('is certain without a breakeven, or without any volatility', () => {
    expect([
      chance(PRICING, leg(1, 'call', 0, -1)),
      chance(PRICING, leg(-1, 'call', 0, 1)),
      chance(RATIO, leg(1, 'put', 2, -1)),
    ]).toEqual([1, 0, 1]);
    expect([-9, -8].map((strike) => chance(normal({ vol: 0 }), leg(1, 'call', strike)))).toEqual([
      1, 0,
    ]);
  });

  test('on the ratio is that of a lognormal around its forward', () => {
    const years = RATIO.days / 365;
    const deviation = 0.2 * Math.sqrt(years);
    const z =
      (Math.log(2.5 / 2.4) + (0.27 ** 2 - 0.66 * 0.2 * 0.27) * years) / deviation - deviation / 2;
    expect(chance(RATIO, leg(1, 'put', 2.5, 1000))).toBeCloseTo(erfc(z / Math.SQRT2) / 2, 10);
  });
});

test('a draft’s history values it on each day’s prices, from a year back through expiry', () => {
  const days = ['2025-12-19', '2025-12-22', '2027-02-19', '2027-02-22'];
  const market = futuresMarket(
    Object.fromEntries(days.map((day) => [day, { ZCH27: 452, ZCK27: 460 }])),
  );
  const history = draftHistory(
    PRICING,
    [leg(2, 'call', -8, 30)],
    historyOf(market, PRICING.series),
  );
  // The call is marked at 1'4 with 60 days left, and gains the formula's value of 364 more.
  const gain = DEVIATION * BELL_AT_ZERO * (Math.sqrt(424 / 60) - 1);
  expect(history.map(({ date, profit }) => [date, profit])).toEqual([
    ['2025-12-22', expect.closeTo(100 * (1.5 + gain) - 30, 8)],
    ['2027-02-19', -30],
  ]);
});

describe('a grid’s levels', () => {
  test('are round, and cover about two deviations each way', () => {
    expect(numbers(underlyingLevels(PRICING, dec(1), 2))).toEqual([-20, -15, -10, -5, 0]);
    expect(numbers(underlyingLevels(normal({ vol: 0 }), dec(2), 1))).toEqual([-10, -8, -6]);
    expect(numbers(underlyingLevels({ ...RATIO, deviation: 1.5 }, dec(0.05), 2))).toEqual([
      2, 4, 6,
    ]);
  });

  test('move each leg by a round step that moves the underlying about alike', () => {
    const levels = (product, first, second, move) =>
      Object.values(
        legLevels(PRODUCTS[product], { first: dec(first), second: dec(second) }, move, 1),
      ).map(numbers);
    expect(levels('corn', 452, 4, 3.6)).toEqual([
      [447, 452, 457],
      [4, 9],
    ]);
    expect(levels('corn', 452, 460, 0.1)[0]).toEqual([451.5, 452, 452.5]);
    expect(levels('soybean-corn', 1100, 440, 0.1)).toEqual([
      [1050, 1100, 1150],
      [420, 440, 460],
    ]);
  });

  test('run down to expiry, and a typical move does not shrink in the last month', () => {
    expect([daysLeftSteps(60, 4), daysLeftSteps(1, 4)]).toEqual([
      [60, 40, 20, 0],
      [1, 0],
    ]);
    expect([PRICING, normal({}, '2027-02-18')].map(typicalMove)).toEqual([
      DEVIATION,
      9 * Math.sqrt(30 / 365),
    ]);
  });
});
