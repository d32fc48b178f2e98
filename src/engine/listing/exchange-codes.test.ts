import { expect, test } from 'vitest';
import { ALL_PRODUCTS, isCalendarSpread, PRODUCTS } from '../contracts/products.ts';
import { on, series } from '../testing/builders.ts';
import { referenceRows } from '../testing/reference.ts';
import { exchangeCodesOf, globexSymbol, seriesOfCodes } from './exchange-codes.ts';
import { listedSeries } from './listed-series.ts';

const PRODUCT_NAMES = [
  ['Chicago SRW', 'wheat'],
  ['KC HRW', 'kc-wheat'],
  ['Corn', 'corn'],
  ['Meal', 'soybean-meal'],
  ['Oil', 'soybean-oil'],
  ['Soybean', 'soybeans'],
];
const MONTHS = {
  Jan: '01',
  Mar: '03',
  May: '05',
  Jul: '07',
  Aug: '08',
  Sep: '09',
  Nov: '11',
  Dec: '12',
};

test.each(referenceRows('product-codes'))(
  '$product is $globex',
  ({ product, globex, clearing }) => {
    const [, id] = PRODUCT_NAMES.find(([words]) => product.includes(words));
    const [, first = 'Mar', second = 'May'] = /(\w{3})y?-(\w{3})/.exec(product) ?? [];
    const codes = exchangeCodesOf(PRODUCTS[id]).find((each) => each.globex === globex);
    const named = seriesOfCodes(PRODUCTS[id], codes, `2027-${MONTHS[first]}`).value;
    expect([codes.clearing, named.second.month.slice(5)]).toEqual([clearing, MONTHS[second]]);
  },
);

test.each(ALL_PRODUCTS.filter(isCalendarSpread))(
  'each listed series of $name has a symbol of its own',
  (product) => {
    const listed = listedSeries(product, on('2026-12-21'));
    const symbols = listed.map(globexSymbol).filter(Boolean);
    expect(new Set(symbols).size).toBe(listed.length);
  },
);

test.each([
  ['ZCN27-ZCZ27', 'CZ6N27'],
  ['ZSF27-ZSH27', 'CZSF27'],
  ['ZSF27-ZSH28', 'SZ8F27'],
  ['ZWN27-ZCN27', 'ZCWN27'],
  ['ZCK27-ZCZ27', undefined],
  ['ZSX27/ZCZ27', undefined],
])('%s is %s on Globex', (id, symbol) => {
  expect(globexSymbol(series(id))).toBe(symbol);
});

test('a product carries the codes of its consecutive months, which programs read from a position', () => {
  expect(series('ZCN27-ZCZ27').product.codes).toEqual({ globex: 'CZC', clearing: 'PYC' });
});
