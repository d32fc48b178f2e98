import erfc from '@stdlib/math-base-special-erfc';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { between, right } from '../testing/arbitraries.ts';
import { referenceRows } from '../testing/reference.ts';
import { blackModel } from './black-model.ts';
import { cumulative } from './gaussian.ts';
import { impliedNormalVol } from './implied-normal-vol.ts';
import { normalModel } from './normal-model.ts';
import { ratioModel } from './ratio-model.ts';
import { twoLegModel } from './two-leg-model.ts';

const worstMiss = (model, name, figures) =>
  Math.max(
    ...referenceRows(name).flatMap((row) =>
      figures.map((figure) => Math.abs(model(row)[figure] - row[figure])),
    ),
  );

test.each([
  ['pricing-normal', normalModel, ['price', 'delta', 'gamma', 'vega'], 1e-11],
  ['pricing-ratio', ratioModel, ['price', 'firstDelta', 'secondDelta'], 1e-12],
  ['pricing-two-leg', twoLegModel, ['price', 'firstDelta', 'secondDelta'], 1e-6],
])('%s is matched', (name, model, figures, tolerance) => {
  expect(worstMiss(model, name, figures)).toBeLessThan(tolerance);
});

test('the normal distribution agrees with erfc far into the tail', () => {
  for (let x = -30; x <= 8; x += 0.037) {
    expect(Math.abs(cumulative(x) / (erfc(-x / Math.SQRT2) / 2) - 1)).toBeLessThan(1e-12);
  }
});

describe('the normal model', () => {
  const inputs = fc.record({
    right,
    forward: between(-200, 200),
    strike: between(-200, 200),
    years: between(0.003, 3),
    rate: between(0, 0.1),
    vol: between(1, 300),
  });

  test.each([
    [{ years: 0 }, 1.5, 1],
    [{ vol: 0 }, 1.5 * Math.exp(-0.04), Math.exp(-0.04)],
    [{ years: 0, strike: -8.5 }, 0, 0],
  ])('with %j it is worth its intrinsic value', (change, price, delta) => {
    const value = normalModel({
      right: 'call',
      forward: -8.5,
      strike: -10,
      years: 1,
      rate: 0.04,
      vol: 9,
      ...change,
    });
    expect(value).toMatchObject({ price, delta, gamma: 0, vega: 0 });
  });

  test('gives its volatility back to 1e-9 wherever vega is above 1e-4', () => {
    const property = fc.property(inputs, (option) => {
      const { price, vega } = normalModel(option);
      fc.pre(vega > 1e-4);
      expect(Math.abs(impliedNormalVol({ ...option, price }) / option.vol - 1)).toBeLessThan(1e-9);
    });
    fc.assert(property, { numRuns: 3000 });
  });

  // CME's settlements for July–December corn on 2011-01-12.
  test.each([
    ['call', 80, 29.25, 101.546],
    ['put', 80, 25, 101.546],
    ['put', 30, 5, 84.099],
    ['call', 150, 10, 123.608],
  ])('the %s at %s settling at %s implies %s', (side, strike, price, vol) => {
    expect(
      impliedNormalVol({ right: side, forward: 84.25, strike, years: 163 / 365, rate: 0, price }),
    ).toBeCloseTo(vol, 3);
  });

  test('implies no volatility below intrinsic value or with no time', () => {
    const quote = { right: 'call', forward: 10, strike: 0, years: 1, rate: 0, price: 10 };
    expect(
      [{}, { price: 9.875 }, { years: 0 }].map((change) =>
        impliedNormalVol({ ...quote, ...change }),
      ),
    ).toEqual([0, undefined, undefined]);
  });
});

describe('the two-leg model', () => {
  const legs = {
    right,
    first: between(300, 1500),
    second: between(300, 1500),
    years: between(0.003, 2),
    rate: between(0, 0.1),
    firstVol: between(0.05, 0.6),
    secondVol: between(0.05, 0.6),
  };

  test('at a strike of zero it is Margrabe’s exchange option', () => {
    const correlation = fc.oneof(between(-1, 1), fc.constantFrom(-1, 0.999999, 1));
    const property = fc.property(fc.record({ ...legs, correlation }), (option) => {
      const { first, second, firstVol: a, secondVol: b } = option;
      const vol = Math.sqrt(Math.max(0, a * a + b * b - 2 * option.correlation * a * b));
      const expected = blackModel({ ...option, forward: first, strike: second, vol }).price;
      expect(Math.abs(twoLegModel({ ...option, strike: 0 }).price - expected)).toBeLessThan(1e-6);
    });
    fc.assert(property, { numRuns: 1000 });
  });

  test('at a correlation of ±1 it equals a plain sum over the one factor', () => {
    const property = fc.property(
      fc.record({ ...legs, correlation: fc.constantFrom(-1, 1), gap: between(-60, 60) }),
      (option) => {
        const { first, second, years, rate, firstVol, secondVol, correlation } = option;
        const strike = first - second + option.gap;
        const grown = (price, vol, z) =>
          price * Math.exp(vol * Math.sqrt(years) * z - (vol * vol * years) / 2);
        let total = 0;
        for (let z = -9; z < 9; z += 0.001) {
          const amount =
            grown(first, firstVol, correlation * z) - grown(second, secondVol, z) - strike;
          total += Math.max(0, option.right === 'call' ? amount : -amount) * Math.exp((-z * z) / 2);
        }
        const expected = (Math.exp(-rate * years) * total * 0.001) / Math.sqrt(2 * Math.PI);
        expect(twoLegModel({ ...option, strike }).price).toBeCloseTo(expected, 3);
      },
    );
    fc.assert(property, { numRuns: 60 });
  });

  test('with a still second leg it is Black’s formula', () => {
    const option = {
      right: 'call',
      first: 600,
      second: 560,
      strike: 30,
      years: 0.5,
      rate: 0.04,
      firstVol: 0.3,
      secondVol: 0,
      correlation: 0.4,
    };
    expect(twoLegModel(option).price).toBeCloseTo(
      blackModel({ ...option, forward: 600, strike: 590, vol: 0.3 }).price,
      6,
    );
  });
});
