import { expect, test } from 'vitest';
import { contract, dec, numbers, on, series } from '../testing/builders.ts';
import { COMMODITIES } from '../contracts/commodities.ts';
import { dailyLimit } from '../contracts/daily-limits.ts';
import { premiumBand } from '../contracts/premium-band.ts';
import { premiumFor } from '../contracts/premium.ts';
import { checkFuturesPrice, checkPremium, checkStrike } from './price-checks.ts';
import { PRODUCTS } from '../contracts/products.ts';

test('a futures price is above zero and on the tick', () => {
  expect(checkFuturesPrice(dec(0), COMMODITIES.corn).error).toMatch(/above zero/);
  expect(checkFuturesPrice(dec(452.3), COMMODITIES.corn).error).toMatch(/452'2 and 452'4/);
});

test('a premium is whole ticks, or a cabinet trade within the range', () => {
  expect(checkPremium(dec(0.1), PRODUCTS.corn).error).toMatch(/tick of 0'1 \(Rule 10J01.C/);
  expect(checkPremium({ cabinetDollars: 6 }, PRODUCTS.corn).ok).toBe(true);
  expect(checkPremium({ cabinetDollars: 3 }, PRODUCTS['soybean-oil']).error).toMatch(/\$1 to \$2/);
});

test('a model value under half a tick is a cabinet', () => {
  expect(premiumFor(0.06, PRODUCTS.corn)).toEqual({ cabinetDollars: 1 });
  expect(Number(premiumFor(0.0625, PRODUCTS.corn))).toBe(0.125);
});

test('2.30 is on the 0.05 step, though floating point says otherwise', () => {
  const check = (strike) => checkStrike(dec(strike), PRODUCTS['soybean-corn'], dec(0.05)).ok;
  expect([2.3, 2.32, 0].map(check)).toEqual([true, false, false]);
});

test('in January 2011 a corn option at 70’2 could trade from 10’2 to 130’2', () => {
  const { low, high } = premiumBand(series('ZCN11-ZCZ11'), dec(70.25), on('2011-01-12'));
  expect(numbers([low, high])).toEqual([10.25, 130.25]);
});

test.each([
  ['on the last day', 'ZCN11-ZCZ11', '2011-06-24'],
  ['for the ratio', 'ZSX11/ZCZ11', '2011-01-12'],
  ['from May 2014', 'ZCN14-ZCZ14', '2014-05-01'],
])('there is no premium band %s', (_, id, date) => {
  expect(premiumBand(series(id), dec(1), on(date))).toBeUndefined();
});

test('a daily limit is unknown, the user’s own, or gone just before the month', () => {
  const march = contract('ZCH27');
  expect(dailyLimit(march, '2026-12-21').kind).toBe('unknown');
  expect(Number(dailyLimit(march, '2027-02-24', { corn: dec(30) }).amount)).toBe(30);
  expect(dailyLimit(march, '2027-02-25', { corn: dec(30) }).kind).toBe('none');
});
