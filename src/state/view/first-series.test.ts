import { expect, test } from 'vitest';
import { PRODUCTS } from '../../engine/contracts/products.ts';
import { on } from '../../engine/testing/builders.ts';
import { firstSeries } from '../link/view.ts';

// March 2027 options expire on 19 February, and January's on 24 December.
test.each([
  ['corn', '2027-02-09', 'ZCH27-ZCK27'],
  ['corn', '2027-02-10', 'ZCK27-ZCN27'],
  ['soybeans', '2026-12-21', 'ZSH27-ZSK27'],
  ['soybean-corn', '2027-02-19', 'ZSK27/ZCK27'],
  ['kc-wheat', '2011-01-12', 'KEH14-KEK14'],
])('%s on %s opens on %s, the first series with ten days left', (product, date, id) => {
  expect(firstSeries(PRODUCTS[product], on(date)).id).toBe(id);
});
