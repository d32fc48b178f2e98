import { Decimal } from 'decimal.js';
import { expect, test } from 'vitest';
import { EMPTY_MARKET } from '../engine/market/market.ts';
import { held } from '../engine/testing/books.ts';
import { futures } from '../engine/testing/builders.ts';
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
