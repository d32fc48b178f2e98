import { expect, test } from 'vitest';
import { dec, series } from '../testing/builders.ts';
import { PRODUCTS } from './products.ts';
import { parseSeriesId, seriesMonths } from './series.ts';
import { underlyingOf } from './underlying.ts';

test.each([
  ['ZCK27-ZCH27', /must be later/],
  ['ZCH27-ZCH27', /must be later/],
  ['ZCN27-ZWN27', /wrong way round/],
  ['ZWZ27-ZCN27', /no earlier/],
  ['ZSX27-ZCZ27', /ZSX27\/ZCZ27/],
  ['ZCF27-ZCH27', /no January contract/],
  ['ZLH27-ZMH27', /No option pairs/],
])('%s is refused', (id, cause) => {
  expect(parseSeriesId(id).error).toMatch(cause);
});

test.each([
  ['ZCH27-ZCK27', 'Mar–May 2027'],
  ['ZCZ27-ZCH28', 'Dec 2027–Mar 2028'],
  ['ZWN27-ZCN27', 'Jul 2027'],
])('%s is %s', (id, name) => {
  expect(seriesMonths(series(id))).toBe(name);
});

test.each([
  [917.5, 375.75, '2.442'],
  [1212.25, 500, '2.425'],
])('%s ÷ %s rounds to %s', (first, second, ratio) => {
  expect(
    String(underlyingOf(PRODUCTS['soybean-corn'], { first: dec(first), second: dec(second) })),
  ).toBe(ratio);
});
