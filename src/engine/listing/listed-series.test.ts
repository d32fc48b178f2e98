import { expect, test } from 'vitest';
import { PRODUCTS } from '../contracts/products.ts';
import { dec, numbers, on, series } from '../testing/builders.ts';
import { ladderAround } from './ladder.ts';
import { listedSeries } from './listed-series.ts';
import { strikeStep } from './strike-step.ts';
import { wideStrikes } from './wide-strikes.ts';

const ids = (product, ...asOf) =>
  listedSeries(PRODUCTS[product], on(...asOf))
    .map(({ id }) => id)
    .join(' ');

test.each([
  ['corn', '2011-01-12', 'ZCH11-ZCK11 ZCK11-ZCN11 ZCN11-ZCU11 ZCN11-ZCZ11'],
  ['wheat', '2011-01-12', 'ZWH11-ZWK11 ZWK11-ZWN11 ZWN11-ZWU11 ZWZ11-ZWN12'],
  ['wheat-corn', '2011-01-12', 'ZWN11-ZCN11 ZWZ11-ZCZ11 ZWN12-ZCN12 ZWZ12-ZCZ12'],
  ['soybean-corn', '2026-12-21', 'ZSH27/ZCH27 ZSK27/ZCK27 ZSN27/ZCN27 ZSU27/ZCU27 ZSX27/ZCZ27'],
  ['soybean-corn', '2010-12-10', ''],
  ['kc-wheat', '2014-01-24', ''],
  [
    'kc-wheat',
    '2026-12-21',
    'KEH27-KEK27 KEK27-KEN27 KEN27-KEU27 KEU27-KEZ27 KEZ27-KEH28 KEH27-KEN27 KEN27-KEZ27 KEN27-KEN28 KEZ27-KEN28 KEZ27-KEZ28',
  ],
  [
    'corn',
    '2026-12-21',
    'ZCH27-ZCK27 ZCK27-ZCN27 ZCN27-ZCU27 ZCU27-ZCZ27 ZCZ27-ZCH28 ZCH27-ZCN27 ZCH27-ZCZ27 ZCN27-ZCZ27 ZCZ27-ZCN28 ZCZ27-ZCZ28',
  ],
])('%s on %s', (product, date, expected) => {
  expect(ids(product, date)).toBe(expected);
});

test('a series is listed through its expiry, and its successor from the next business day', () => {
  expect(ids('corn', '2011-02-18')).toMatch(/^ZCH11-ZCK11(?!.*ZCU11-ZCZ11)/);
  expect(ids('corn', '2011-02-22')).toMatch(/^ZCK11-ZCN11.*ZCU11-ZCZ11/);
});

// CME's settlements have nine series on 2015-10-29, and ten on 2017-01-06.
test.each([
  ['2015-10-29', 'Z15 H16 K16 N16 U16 Z16 H17 K17 N17'],
  ['2017-01-06', 'H17 K17 N17 U17 Z17 H18 K18 N18 U18 Z18'],
  ['2017-06-23', 'N17 U17 Z17 H18 K18 N18 U18 Z18'],
  ['2017-06-26', 'U17 Z17 H18 K18 N18 U18 Z18 H19 K19 N19'],
])('Wheat-Corn on %s lists %s', (date, months) => {
  expect(ids('wheat-corn', date)).toBe(months.replace(/\w+/g, 'ZW$&-ZC$&'));
});

test('soybeans list eighteen series, with January against March of the next year', () => {
  expect(ids('soybeans', '2026-12-21').split(' ')).toHaveLength(18);
  expect(ids('soybeans', '2026-12-21')).toContain('ZSF27-ZSH28');
});

test('the launch terms can be pinned on a later date', () => {
  expect(ids('corn', '2026-12-21', 'launch')).toBe(
    'ZCH27-ZCK27 ZCK27-ZCN27 ZCN27-ZCU27 ZCN27-ZCZ27',
  );
});

test.each([
  ['ZCH27-ZCK27', -8.5, -18, 2],
  ['ZCH27-ZCK27', 8.5, -1, 19],
  ['ZLH27-ZLK27', -0.43, -0.95, 0.05],
  ['ZMH27-ZMK27', -2.1, -7, 3],
  ['ZWN27-ZCN27', 177.5, 130, 230],
  ['ZSX27/ZCZ27', 2.425, 1.95, 2.95],
  ['ZCN27-ZCZ27', 12, -40, 60],
  ['KEH27-KEK27', -13.75, -24, -4],
  ['KEN27-KEZ27', -13.75, -65, 35],
])('%s at %s opens from %s to %s', (id, settlement, lowest, highest) => {
  const pair = series(id);
  const ladder = numbers(
    ladderAround(pair.product, dec(settlement), strikeStep(pair, on('2026-12-21'))),
  );
  expect([ladder.length, ladder[0], ladder[20]]).toEqual([21, lowest, highest]);
});

test('a series keeps the step of its first day', () => {
  expect(Number(strikeStep(series('ZCN14-ZCZ14'), on('2014-03-03')))).toBe(1);
  expect(Number(strikeStep(series('ZCN15-ZCZ15'), on('2014-07-01')))).toBe(5);
});

test('the wide view spans 2.5 standard deviations on a round step', () => {
  const strikes = numbers(wideStrikes(PRODUCTS.corn, dec(84.25), dec(1), 60));
  expect([strikes[0], strikes[1], strikes.at(-1)]).toEqual([-70, -60, 230]);
});
