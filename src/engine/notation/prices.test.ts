import { expect, test } from 'vitest';
import { CENTS_PER_BUSHEL, CENTS_PER_POUND } from '../contracts/quotation.ts';
import { dec } from '../testing/builders.ts';
import { formatDollars, formatNumber } from './numbers.ts';
import { formatPrice } from './prices.ts';

test.each([
  [-8.5, CENTS_PER_BUSHEL, 'eighths', "−8'4"],
  [-0.5, CENTS_PER_BUSHEL, 'eighths', "−0'4"],
  [-6.875, CENTS_PER_BUSHEL, 'decimal', '−6.875'],
  [-9.0625, CENTS_PER_BUSHEL, 'eighths', '−9.0625'],
  [-0.4, CENTS_PER_POUND, 'eighths', '−0.40'],
])('%s is written in full', (value, quotation, notation, text) => {
  expect(formatPrice(dec(value), quotation, notation)).toBe(text);
});

test('what rounds to zero has no sign', () => {
  expect([formatNumber(-0.001, 2), formatDollars(dec(-0.001))]).toEqual(['0.00', '$0']);
});
