import { Decimal } from 'decimal.js';
import { describe, expect, test } from 'vitest';
import { EMPTY_MARKET } from '../engine/market/market.ts';
import { held } from '../engine/testing/books.ts';
import { futures, futuresMarket, option } from '../engine/testing/builders.ts';
import { checkLimits } from './limits.ts';

test.each([
  [{ corn: { single: 70_000 } }, 70_000],
  [{ corn: { single: new Decimal(70_000) } }, 70_000],
  [{ corn: { single: '70000' } }, 70_000],
  [{ corn: { single: Infinity, all: Infinity } }, Infinity],
  [{ corn: { single: 70_000, granted: '2026-01-05' }, oats: { single: 1 } }, 70_000],
  [{ corn: { spot: 3000, single: null }, wheat: undefined }, 57_800],
  [{ corn: null }, 57_800],
  [null, 57_800],
])('the overrides %o give a single-month limit of %d', (overrides, limit) => {
  const book = [held(10, futures('ZCH27'))];
  const [march] = checkLimits(book, EMPTY_MARKET, '2026-12-21', { overrides }).rows;
  expect([march.limit.toNumber(), march.headroom.toNumber()]).toEqual([limit, limit - 10]);
});

describe('after an expiry', () => {
  const calls = (lots) => held(lots, option('ZSF27-ZSH27', 'call', -12));
  const check = (lots, market, date = '2026-12-30') =>
    checkLimits([calls(lots), held(10, futures('ZCH27'))], market, date);

  test('the futures that exercise left count against the spot month', () => {
    const market = futuresMarket({ '2026-12-24': { ZSF27: 1055.25, ZSH27: 1064 } });
    const { complete, verdict, rows, expired } = check(2000, market);
    expect([complete, verdict, expired]).toEqual([true, 'over', ['ZSF27-ZSH27 call -12']]);
    expect(rows.find(({ scope }) => scope === 'ZSF27').headroom.toNumber()).toBe(-800);
  });

  test.each([
    [2000, '2026-12-30', false, 'incomplete'],
    [1200, '2026-12-30', false, 'within'],
    [2000, '2027-03-15', true, 'within'],
  ])('without the settlements, %d lots on %s give %s and “%s”', (lots, date, ...expected) => {
    const { complete, verdict, rows } = check(lots, EMPTY_MARKET, date);
    expect([complete, verdict]).toEqual(expected);
    expect(rows.filter(({ commodity }) => commodity === 'soybeans')).toEqual([]);
  });
});
