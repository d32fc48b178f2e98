import { expect, test } from 'vitest';
import { isBusinessDay } from '../calendar/business-days.ts';
import { dec } from '../testing/builders.ts';
import { DAYS_2011, EXPIRY_DAY, JULY_DECEMBER } from './corn-2011.ts';
import { countAgainstLimits } from './limit-count.ts';
import { spreadShape } from './spread-shape.ts';
import { profitWorking, statedLeg } from './trades.ts';

const shapeAt = (spread) => spreadShape(dec(spread), [-30, 30]);

test('the days of 2011 are business days in order, and end on expiry day', () => {
  const dates = DAYS_2011.map(({ date }) => date);
  expect(dates).toEqual(dates.filter(isBusinessDay).sort());
  expect(EXPIRY_DAY.date).toBe(JULY_DECEMBER.expiry);
});

test('the shape leans upward, where the bell curve is even', () => {
  const { byCarry, byNormal } = shapeAt(-8.5);
  expect(byCarry.inverted).toBeCloseTo(0.084, 3);
  expect(byCarry.rise).toBeGreaterThan(2 * byCarry.fall);
  expect(byNormal.rise).toBeCloseTo(byNormal.fall, 9);
  expect(byCarry.pastFullCarry).toBeLessThan(byNormal.pastFullCarry);
});

test('the shape flattens and the option grows dearer as the spread leaves full carry', () => {
  const shapes = [-20, -14, -8, 0, 12].map(shapeAt);
  const peaks = shapes.map(({ byCarry }) => Math.max(...byCarry.density.map(([, y]) => y)));
  const premiums = shapes.map(({ premium }) => +premium);
  expect(peaks).toEqual([...new Set(peaks)].sort((a, b) => b - a));
  expect(premiums).toEqual([...new Set(premiums)].sort((a, b) => a - b));
});

test('a bull call spread’s profit is worked out leg by leg', () => {
  const legs = [statedLeg(3, 'call', -8, 2.125), statedLeg(-3, 'call', -4, 1.125)];
  expect(profitWorking(legs, dec(-5.5), 'eighths').map(({ sum }) => sum)).toEqual([
    "−5'4 − (−8) = 2'4",
    "−5'4 − (−4) is not above zero, so the payoff is 0",
    "(2'4 − 2'1) + (1'1 − 0'0) = 1'4",
    '1.50 × $50 × 3 = $225',
  ]);
});

test('eighths are turned into decimals in words, and only where that is needed', () => {
  const lastStep = (spread, notation) =>
    profitWorking([statedLeg(2, 'call', -7, 1)], dec(spread), notation).at(-1).what;
  expect(lastStep(-2.25, 'eighths')).toMatch(/^In decimals, 3'6 is 3\.75¢\. One lot/);
  expect(lastStep(-2.25, 'decimal')).toMatch(/^One lot/);
  expect(lastStep(-2, 'eighths')).toMatch(/^One lot/);
});

test('calls count against the limits by the delta that the lesson shows', () => {
  const calls = statedLeg(80_000, 'call', -8, 0);
  const { delta, rows } = countAgainstLimits(calls, dec(-8.5));
  // N(−0.5 ÷ (14.1 × √(60 ÷ 365))) is 0.465, and discounting brings it a little lower.
  expect(+delta).toBe(0.46);
  expect(rows.map(({ net }) => +net)).toEqual([36_800, -36_800, 0]);
});
