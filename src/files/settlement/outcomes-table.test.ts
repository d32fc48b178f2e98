import { expect, test } from 'vitest';
import { restResult } from '../../engine/settlement/expiry-result.ts';
import { outcomesOf } from '../../engine/settlement/settling.ts';
import { futures, option } from '../../engine/testing/builders.ts';
import { trade } from '../../engine/testing/dated-books.ts';
import { exportOf } from '../testing/settlements.ts';
import { outcomesTable } from './outcomes-table.ts';

function recordsOf(lots) {
  const settling = exportOf({
    date: '2027-02-19',
    expiry: '2027-02-19',
    market: { '2027-02-19': { ZCH27: 452, ZCK27: 460, ZMH27: 301.4, ZMK27: 305.9 } },
    lots,
  });
  const { positions, portfolio, day } = settling;
  const outcomes = outcomesOf(positions, day, () => undefined);
  const { header, rows } = outcomesTable(outcomes, restResult(portfolio, day), settling);
  return rows.map((row) =>
    Object.fromEntries(row.map((cell, at) => [header[at], cell?.toString()])),
  );
}

const MEAL_CALL = trade(1, option('ZMH27-ZMK27', 'call', -5), 1);
const heldIn = (account, lots, price) =>
  trade(lots, futures('ZCH27'), price, undefined, { account });

test('the rest of the book has its accounts, prices, marks and units', () => {
  expect(recordsOf([MEAL_CALL, heldIn('A', -3, 460), heldIn('B', 2)])).toMatchObject([
    { underlying: '-4.5', unit: '$/ton', net: '-50' },
    { account: 'A', price: '460', mark: '452', unit: '¢/bu', net: '1200' },
    { account: 'B', price: '452', price_source: 'trade date’s mark (futures)', net: '0' },
  ]);
});

test('the cents of several accounts add up to their instrument’s', () => {
  // Each lot makes half a cent, and the three together make 1.5¢, which rounds to 2¢.
  const lots = ['A', 'B', 'C'].map((account) => heldIn(account, 1, 451.9999));
  const [, ...rest] = recordsOf([MEAL_CALL, ...lots]);
  expect(rest.map(({ net }) => net)).toEqual(['0.01', '0.01', '0']);
});

test('an option that cannot be settled yet is listed, with no figure', () => {
  expect(recordsOf([trade(1, option('ZCH27-ZCN27', 'call', -10), 1)])).toMatchObject([
    { outcome: 'left out (needs-prices)', second_source: 'Needs a price', net: undefined },
  ]);
});
