import { expect, test } from 'vitest';
import { dec, series } from '../../engine/testing/builders.ts';
import { readPricePairs } from './price-pairs.ts';

const read = (text) => readPricePairs(text, series('ZSX11/ZCZ11'));
const PRICES = { first: dec(1212.25), second: dec(649.25) };

test.each([
  "1,212'2 649'2",
  '1212.25,649.25',
  '1212,25;649,25',
  '1212 1/4\t649 1/4',
  '1,212.25, 649.25',
])('%s is a pair of prices', (line) => {
  expect(read(`Beans Corn\n${line}`)).toEqual({ pairs: [PRICES], problems: [] });
});

test.each([
  ['bull case\t1212 1/4\t649 1/4', 'bull case'],
  ["bull case 1,212'2 649'2", 'bull case'],
  ['bull case,1212.25,649.25', 'bull case'],
  ['drought of 2012; 1212,25; 649,25', 'drought of 2012'],
  ['2012 again, 1,212.25, 649.25', '2012 again'],
])('%s has a name, even on the first line', (line, name) => {
  expect(read(line)).toEqual({ pairs: [{ name, ...PRICES }], problems: [] });
});

test.each(['Case\tNov 2011\tDec 2011', 'ZSX11, ZCZ11', 'Nov 11 beans\tDec 11 corn'])(
  '%s is a header',
  (header) => {
    expect(read(`${header}\n1212.25 649.25`)).toEqual({ pairs: [PRICES], problems: [] });
  },
);

test.each([
  '1200\t450\t750',
  'bull 1200 450 750',
  'bull\t1200',
  'bull\t12x0\t450',
  'bull\t1200\t450.1',
])('%s is an error, and is not passed over as a header', (line) => {
  expect(read(line)).toMatchObject({ pairs: [], problems: [{ severity: 'error', line: 1 }] });
});
