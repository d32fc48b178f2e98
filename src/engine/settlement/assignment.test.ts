import { expect, test } from 'vitest';
import { assignmentOdds, drawAssignment } from './assignment.ts';

const odds = (short, openInterest, exercised) => assignmentOdds({ short, openInterest, exercised });

test('two shorts of ten, with four exercised, escape one time in three', () => {
  const { expected, none, all } = odds(2, 10, 4).value;
  expect(expected).toBe(0.8);
  expect(none).toBeCloseTo((6 / 10) * (5 / 9), 12);
  expect(all).toBeCloseTo((4 / 10) * (3 / 9), 12);
});

test('draws repeat for a seed, and average to the expected number', () => {
  const { value } = odds(20, 100, 30);
  const draws = () => Array.from({ length: 2000 }, (_, seed) => drawAssignment(value, seed));
  expect(draws()).toEqual(draws());
  expect(draws().reduce((a, b) => a + b) / 2000).toBeCloseTo(6, 0);
});

test('the certain cases and the largest ones are sound', () => {
  expect([odds(5, 9, 9).value.all, odds(5, 9, 0).value.none]).toEqual([1, 1]);
  expect(odds(5e6, 1e7, 4e6).value.quantile(0.5)).toBe(2e6);
});

test('impossible counts are refused', () => {
  expect([odds(5, 4, 1).error, odds(1, 4, 5).error]).toEqual([
    expect.stringMatching(/your own/),
    expect.stringMatching(/more than the open/),
  ]);
});
