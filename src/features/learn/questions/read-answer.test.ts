import { expect, test } from 'vitest';
import { readAnswer } from './read-answer.ts';

test.each([
  ['-$1,250.50', 'dollars', -1250.5],
  ['$−1250.5', 'dollars', -1250.5],
  ['($1,250)', 'dollars', -1250],
  ["5'7", 'price', 5.875],
  ['5 7/8¢', 'price', 5.875],
  ['10.375 cents', 'price', 10.375],
  ['10.38 cents a bushel', 'price', 10.38],
  ["10'3 ¢/bu", 'price', 10.375],
  ['-400 dollars', 'dollars', -400],
  ['40 percent', 'percent', 40],
  ['40 %', 'percent', 40],
  ['35,200 calls', 'count', 35_200],
])('%s is read as %s', (text, kind, value) => {
  expect(readAnswer(text, kind).value.toNumber()).toBe(value);
});

test.each([
  [' ', 'dollars', /Type your answer/],
  ['dunno', 'dollars', /not a number/],
  ["5'9", 'price', /0 to 7/],
])('“%s” is refused with its cause', (text, kind, cause) => {
  expect(readAnswer(text, kind).error).toMatch(cause);
});
