import { expect, test } from 'vitest';
import { PRODUCTS } from '../../engine/contracts/products.ts';
import { Decimal } from '../../engine/decimal.ts';
import { proveStrikeScale } from './strike-scale.ts';

/** Each option is `[right, raw strike, premium]`. */
function scaleOf(spread, options, proved?) {
  const evidence = options.map(([right, rawStrike, premium]) => ({
    chain: 'one',
    right,
    rawStrike: new Decimal(rawStrike),
    premium: new Decimal(premium),
    spread: new Decimal(spread),
  }));
  const scale = proveStrikeScale(evidence, PRODUCTS.corn, proved && new Decimal(proved));
  return scale.ok ? scale.value.toNumber() : scale.error;
}

// CME's settlements of ZCN11-ZCZ11 on 12 January 2011, when the spread was 84¼¢.
const JULY_DECEMBER = [
  ['put', 30, 5],
  ['call', 80, 29.25],
  ['put', 80, 25],
  ['call', 150, 10],
];
const written = (unit) =>
  JULY_DECEMBER.map(([right, strike, premium]) => [
    right,
    new Decimal(strike).times(unit),
    premium,
  ]);

test.each([
  [1, 1],
  [10, 0.1],
  [100, 0.01],
  [0.01, 100],
])('strikes that are %d times as large are scaled by %d', (unit, scale) => {
  expect(scaleOf(84.25, written(unit))).toBe(scale);
});

test.each([8, 1000, 0.1, -1])('strikes that are %d times as large fit no scale', (unit) => {
  expect(scaleOf(84.25, written(unit))).toContain('fit none');
});

test('each test alone can rule a scale out', () => {
  expect(scaleOf(-8.5, [['call', 2.5, 0.25]])).toBe(100);
  expect(scaleOf(-8.5, [['call', -80, 1]])).toBe(0.1);
  expect(
    scaleOf(-8.5, [
      ['call', -8, 1],
      ['put', -8, 6],
    ]),
  ).toContain('fit none');
});

test('calls far out of the money prove nothing, and neither do no prices', () => {
  expect(scaleOf(-8.5, [['call', 50, 0.125]])).toContain('more than one');
  expect(scaleOf(-8.5, [])).toContain('no futures settlements');
});

test('a scale that was proved before settles a doubt, but must still fit', () => {
  expect(scaleOf(-8.5, [['call', 50, 0.125]], 0.1)).toBe(0.1);
  expect(scaleOf(84.25, written(1), 0.1)).toBe(1);
});

test('a strike of zero needs no scale, and one broken pair among sound ones is borne', () => {
  expect(
    scaleOf(2, [
      ['call', 0, 3],
      ['put', 0, 1],
    ]),
  ).toBe(1);
  expect(scaleOf(84.25, [...written(1), ['call', 90, 20], ['put', 90, 31]])).toBe(1);
});
