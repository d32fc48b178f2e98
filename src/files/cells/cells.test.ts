import { describe, expect, test } from 'vitest';
import { COMMODITIES } from '../../engine/contracts/commodities.ts';
import { symbolOf } from '../../engine/contracts/instrument.ts';
import {
  CENTS_PER_BUSHEL,
  CENTS_PER_POUND,
  RATIO_POINTS,
} from '../../engine/contracts/quotation.ts';
import { dateOrderOf, parseDate } from './date.ts';
import { parseLots } from './number.ts';
import { parseFuturesPrice, parseLevel, parsePremium } from './price.ts';
import { parseAnySymbol } from '../rows/any-symbol.ts';
import { isMissing } from './text.ts';

describe('a price', () => {
  const corn = (text) => parseFuturesPrice(text, COMMODITIES.corn);

  test.each([
    "452'2",
    '452’2',
    '452-2',
    '452-2s',
    '452 1/4',
    '452¼',
    '452.25',
    '452,25',
    '$4.52 1/4',
    '4.5225',
    '$4.5225',
    "452'2B",
    ' 452.2500001 ',
    '４５２.25',
  ])('%s is 452.25', (text) => {
    expect(Number(corn(text).value.value)).toBe(452.25);
  });

  test.each([
    ["1,415'0", 1415],
    ['1,415', 1415],
    ['1.415,25', 1415.25],
    ['1 415.25', 1415.25],
    ["'4", 0.5],
    ["-0'4", -0.5],
    ["−8'4", -8.5],
    ['(8.5)', -8.5],
    ['-8-4', -8.5],
    ['0', 0],
    ['-$0.085', -8.5],
  ])('%s is %s', (text, value) => {
    expect(Number(parseLevel(text, CENTS_PER_BUSHEL).value)).toBe(value);
  });

  test.each([
    ["3'8", /0 to 7/],
    ['', /Enter a price/],
    ['abc', /not a price/],
    ['452.3', /off the 0.25¢ tick/],
    ['0', /above zero/],
    ['1e9', /too large/],
    ['$452.25', /marked as dollars/],
    ['4.5.2', /not a price/],
    ['0x10', /not a price/],
  ])('%j is refused', (text, cause) => {
    expect(corn(text).error).toMatch(cause);
  });

  test('a comma before three digits is a decimal one in a ratio or an oil premium', () => {
    expect(
      [parseLevel('2,425', RATIO_POINTS), parsePremium('1,125', CENTS_PER_POUND)].map(({ value }) =>
        Number(value),
      ),
    ).toEqual([2.425, 1.125]);
  });

  test('oil has no eighths, and float noise goes', () => {
    expect(parseFuturesPrice("49'5", COMMODITIES['soybean-oil']).error).toMatch(/decimals/);
    expect(String(parseFuturesPrice('71.16000366', COMMODITIES['soybean-oil']).value.value)).toBe(
      '71.16',
    );
  });

  test('CAB is a cabinet, and blanks are missing but 0 is not', () => {
    expect(parsePremium('CAB', CENTS_PER_BUSHEL).value).toEqual({ cabinetDollars: 1 });
    expect(['', '-', '----', 'NA', 'null', '0'].map(isMissing)).toEqual([
      true,
      true,
      true,
      true,
      true,
      false,
    ]);
  });
});

describe('a date', () => {
  test.each([
    '2011-01-12',
    '01/12/2011',
    '1/12/11',
    '12.01.2011',
    'Jan 12 2011',
    'January 12, 2011',
    '12-Jan-11',
    'Wed 12 Jan 2011',
    '20110112',
    '40555',
    '2011/1/12',
    '2011-01-12T23:30:00-06:00',
    '1/12/2011 6:00 PM',
    '1294790400',
  ])('%s is 2011-01-12', (text) => {
    expect(parseDate(text).value).toBe('2011-01-12');
  });

  test('a day that does not exist is refused', () => {
    expect(parseDate('2011-02-30').error).toMatch(/no such day/);
  });

  test('the whole column decides the order', () => {
    expect(dateOrderOf(['12/01/2011', '13/01/2011'])).toEqual({ dayFirst: true, assumed: false });
    expect(dateOrderOf(['12/01/2011'])).toEqual({ dayFirst: false, assumed: true });
  });
});

describe('a symbol', () => {
  const read = (text) => parseAnySymbol(text, { date: '2026-12-21', commodity: COMMODITIES.corn });

  test.each([
    'ZCH27',
    'zch7',
    'CH27',
    'C H7',
    '/ZCH27',
    '@CH27',
    'ZCH2027',
    'ZCH27.CBT',
    'CBOT:ZCH2027',
    'MAR 27',
    'Mar-27',
    '202703',
    '2027-03-01',
    'Corn Mar 27',
    'ZC   MAR 27',
    'H27',
  ])('%s is ZCH27', (text) => {
    expect(symbolOf(read(text).value)).toBe('ZCH27');
  });

  test.each([
    ['BOH27', 'ZLH27'],
    ['SMH27', 'ZMH27'],
    ['JLY 27', 'ZCN27'],
    ['ZCH5', 'ZCH35'],
    ['YKH7', 'XKH27'],
    ['zch7 – zck7', 'ZCH27-ZCK27'],
    ['/ZSX7//ZCZ7', 'ZSX27/ZCZ27'],
    ['./ZCN7 OZCN7 270625C480', 'OZCN27'],
  ])('%s is %s', (text, symbol) => {
    expect(symbolOf(read(text).value)).toBe(symbol);
  });

  test.each([
    ['ESH7', 'market'],
    ['AAPL', 'market'],
    ['CLH27-CLJ27', 'market'],
    ['Live Cattle Feb 27', 'market'],
    ['ZCY00 (Cash)', 'cash'],
    ['MZCH27', 'grain'],
    ['ZC1F7 C0460', 'grain'],
    ['WEEK 2 CORN MAR 27', 'grain'],
    ['ZXH27', 'unknown'],
  ])('%s is none of ours, and stands as %s', (text, standing) => {
    expect(read(text).value).toMatchObject({ kind: 'other', standing });
  });

  test('a serial option belongs to the next futures month', () => {
    expect(read('OZCJ27').value.contract.id).toBe('ZCK27');
  });

  test.each([
    ['ZCF27', /no January/],
    ['ZS1!', /continuous/],
    ['ZC=F', /continuous/],
    ['2026-03-27', /spreadsheet/],
    ['ZCA27', /not a contract/],
    ['MAR', /not a contract/],
    ['Hedge', /not a contract/],
    ['SOJA', /not a contract/],
  ])('%s is refused', (text, cause) => {
    expect(read(text).error).toMatch(cause);
  });
});

test.each([
  ['1.5', /whole/],
  ['2.000', /separate thousands/],
  ['10,000,001', /limit/],
])('a quantity of %s is refused', (text, cause) => {
  expect(parseLots(text).error).toMatch(cause);
});
