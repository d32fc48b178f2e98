import { expect, test } from 'vitest';
import { held, snapshotOn } from '../testing/books.ts';
import { contract, dec, futures, futuresMarket } from '../testing/builders.ts';
import { underScenario } from '../valuation/scenario.ts';
import { namedScenario, savedStress } from './saved-stresses.ts';

const MARKET = futuresMarket({ '2026-12-21': { ZCH27: 452, ZCK27: 460, ZCN27: 466, ZCZ27: 475 } });
const today = snapshotOn('2026-12-21', MARKET);
const MOVE = { level: dec(30), spread: dec(-4), days: 10, volScale: 1.5 };
const SAVED = namedScenario('Big crop', today, ['ZCK27', 'ZCZ27'].map(contract), MOVE);

const bookOf = (...months) => months.map((id) => held(1, futures(id)));

/** How far the saved scenario moves each month of a book that holds only those. */
function movesOf(months, snapshot = today) {
  const moved = underScenario(snapshot, savedStress(SAVED, snapshot, bookOf(...months)).scenario);
  return months
    .map(contract)
    .map((month) => moved.priceOf(month).price - snapshot.priceOf(month).price);
}

test('a what-if is saved as its moves, and as the prices that they give to the months that have any', () => {
  expect(SAVED).toEqual({
    name: 'Big crop',
    prices: { ZCK27: '490', ZCN27: '500', ZCZ27: '517' },
    whatIf: { commodity: 'corn', level: '30', spread: '-4', days: 10, volScale: 1.5 },
  });
  expect(savedStress(SAVED, today, bookOf('ZCN27'))).toMatchObject({
    method: 'May 2027 corn +30¢, each spread −4¢, 10 days later, volatility × 1.5.',
    scenario: { date: '2026-12-31', volScale: 1.5 },
  });
});

test('it moves a month by the same amount whatever else is held', () => {
  expect(movesOf(['ZCK27', 'ZCN27'])).toEqual([30, 34]);
  expect(movesOf(['ZCN27'])).toEqual([34]);
  expect(movesOf(['ZCH27', 'ZCN27'])).toEqual([26, 34]);
});

test('once its month has expired, it starts from the nearest month with a price', () => {
  expect(movesOf(['ZCZ27'], snapshotOn('2027-06-01', MARKET))).toEqual([38]);
});

test('prices saved on Settle move the months that they name, and the others are listed', () => {
  const saved = { name: 'Squeeze', prices: { ZCH27: '500' } };
  expect(savedStress(saved, today, bookOf('ZCH27', 'ZCK27', 'ZSH27'))).toMatchObject({
    scenario: { prices: new Map([[contract('ZCH27'), dec(500)]]) },
    gap: 'The scenario has no price for these months, so they do not move: ZCK27.',
  });
  for (const each of [saved, SAVED])
    expect(savedStress(each, today, bookOf('ZSH27'))).toBeUndefined();
});
