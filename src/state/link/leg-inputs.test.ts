import { expect, test } from 'vitest';
import { PRODUCTS } from '../../engine/contracts/products.ts';
import { dec } from '../../engine/testing/builders.ts';
import { parseNetPrice } from './leg-inputs.ts';

test.each([
  ["1'6", 1, 1.75],
  ["1'6", -1, -1.75],
  ['1-6', 1, 1.75],
  ["−1'6", 1, -1.75],
  ['1.75 cr', 1, -1.75],
  ["+1'6", -1, 1.75],
  ["1'6 Debit", -1, 1.75],
  ['even', 1, 0],
])('the net price %s, typed over %d, is %d', (text, current, net) => {
  expect(Number(parseNetPrice(text, PRODUCTS.corn, dec(current)).value)).toBe(net);
});

test.each([
  ["-1'6 debit", 'leave out the sign or the word'],
  ['1.1', 'premium tick'],
  ['cab', 'leg’s own field'],
])('the net price %s is refused', (text, words) => {
  expect(parseNetPrice(text, PRODUCTS.corn, dec(1)).error).toContain(words);
});
