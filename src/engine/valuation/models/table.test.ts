import { describe, expect, test } from 'vitest';
import { snapshotOn } from '../../testing/books.ts';
import { futuresMarket, series } from '../../testing/builders.ts';
import { chanceAbove, priceOption, valueOption, volAt } from '../pricer.ts';
import { underScenario } from '../scenario.ts';

const TODAY = '2026-12-21';
const MARKET = futuresMarket({ [TODAY]: { ZCH27: 452.25, ZCK27: 460.75, ZSH27: 1090 } });
const LEGS = { firstVol: 0.2, secondVol: 0.18, correlation: 0.98 };

const pricerWith = (id, inputs, scenario = {}) =>
  underScenario(snapshotOn(TODAY, MARKET, inputs), scenario).pricingOf(series(id)).pricer;

describe.each([
  ['carry', 'ZCH27-ZCK27', { vol: 14 }, -5],
  ['normal', 'ZCH27-ZCK27', { vol: 14 }, -5],
  ['two-leg', 'ZCH27-ZCK27', { legs: LEGS }, -5],
  // With these legs the ratio's forward is the ratio itself, whatever the time left.
  [
    'ratio',
    'ZSH27/ZCH27',
    { vol: 0.2, legs: { firstVol: 0.2, secondVol: 0.1, correlation: 0.5 } },
    2.5,
  ],
])('the %s model', (kind, id, settings, strike) => {
  const pricer = (scenario) => pricerWith(id, { kind, ...settings }, scenario);

  test('takes twice the volatility over a quarter of the time for the same thing', () => {
    // At no interest, time enters only as volatility × √years, and 15 of the 60 days are left.
    const later = pricer({ volScale: 2, date: '2027-02-04' });
    const today = pricer();
    expect(volAt(later, strike)).toBeCloseTo(2 * volAt(today, strike), 12);
    expect(priceOption(later, 'call', strike)).toBeCloseTo(priceOption(today, 'call', strike), 9);
    expect(chanceAbove(later, strike)).toBeCloseTo(chanceAbove(today, strike), 9);
    const [now, then] = [today, later].map((each) => valueOption(each, 'call', strike));
    expect(then.delta).toBeCloseTo(now.delta, 9);
    expect(then.vega).toBeCloseTo(now.vega / 2, 6);
  });

  test('gives a chance that falls as the level rises', () => {
    const chances = [-Infinity, strike, 1.02 * Math.abs(strike), Infinity].map((level) =>
      chanceAbove(pricer(), level),
    );
    expect(chances).toEqual([1, ...new Set(chances.slice(1, -1).toSorted().reverse()), 0]);
    expect(chances[1]).toBeLessThan(0.5);
  });

  test('leaves nothing to chance at expiry', () => {
    const atExpiry = pricer({ date: '2027-02-19' });
    const { underlying } = atExpiry;
    expect(priceOption(atExpiry, 'put', strike)).toBeCloseTo(strike - underlying, 9);
    expect(valueOption(atExpiry, 'put', strike)).toMatchObject({ delta: -1, gamma: 0, vega: 0 });
    expect([underlying - 0.01, underlying].map((level) => chanceAbove(atExpiry, level))).toEqual([
      1, 0,
    ]);
  });

  test('prices the same from the settings that it gives to a link', () => {
    const { model } = pricer();
    const shared = pricerWith(id, { kind, ...model.settings });
    expect(model.source).toBe('entered');
    expect(priceOption(shared, 'call', strike)).toBe(priceOption(pricer(), 'call', strike));
  });
});

test('the ratio’s volatility follows from legs that the user has set', () => {
  // √(0.2² + 0.18² − 2 × 0.98 × 0.2 × 0.18)
  const { model } = pricerWith('ZSH27/ZCH27', { kind: 'ratio', legs: LEGS });
  expect(model.vol).toBeCloseTo(Math.sqrt(0.00184), 12);
  expect(model.settings.legs).toEqual(LEGS);
});

test('the two-leg model’s gamma is the curvature of its price', () => {
  const at = (move) =>
    pricerWith(
      'ZCH27-ZCK27',
      { kind: 'two-leg', legs: LEGS },
      { moves: new Map([[series('ZCH27-ZCK27').first, move]]) },
    );
  const [down, level, up] = [-0.25, 0, 0.25].map((move) => priceOption(at(move), 'call', -5));
  expect(valueOption(at(0), 'call', -5).gamma).toBeCloseTo((down - 2 * level + up) / 0.25 ** 2, 4);
});
