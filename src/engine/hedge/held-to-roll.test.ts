import { expect, test } from 'vitest';
import { snapshotOn } from '../testing/books.ts';
import { dec, futures, futuresMarket, option, quoteRow, series } from '../testing/builders.ts';
import { trade } from '../testing/dated-books.ts';
import { cornRoll } from '../testing/rolls.ts';
import { netPositions } from '../valuation/net-positions.ts';
import { coveredLots, heldOptions, seriesToRoll } from './held-to-roll.ts';
import { wayResult } from './way-results.ts';
import { wayTitle, wayWords } from './way-words.ts';
import { waysToRoll } from './ways.ts';

const leg = (quantity, right, strike, price = 1) => ({
  option: { right, strike: dec(strike) },
  quantity,
  price: dec(price),
});
const collar = (lots) => [leg(lots, 'call', -8, 2.125), leg(-lots, 'put', -12, 0.75)];

const rowsOf = (roll) =>
  waysToRoll(roll).map((way) => {
    const { worst, best } = wayResult(roll, way);
    return [way.name, way.lots, Number(worst), Number(best)];
  });

test('a collar on every lot is the only way, with the floor and cap that it was bought for', () => {
  const roll = { ...cornRoll('short'), lots: 300, held: collar(300) };
  expect(rowsOf(roll)).toEqual([['What I hold', 300, 6.625, 10.625]]);

  const [way] = waysToRoll(roll);
  const words = wayWords(roll, wayResult(roll, way), String).map((part) => part.figure ?? part);
  expect(wayTitle(roll, way)).toBe('Keep the options, and roll 300 lots on 19 Feb');
  expect(words.join('')).toMatch(/^You paid \$20,625 for the options\..*\$99,375.*\$159,375\.$/);
});

test('the other ways apply to the lots that are not covered', () => {
  const roll = { ...cornRoll('short'), lots: 300, held: collar(200) };
  expect(rowsOf(roll)).toEqual([
    ['What I hold', 200, 6.625, 10.625],
    ['Roll now', 100, 8.5, 8.5],
    ['Wait', 100, -Infinity, Infinity],
    ['Buy calls', 100, 5.875, Infinity],
    ['Sell puts', 100, -Infinity, 12.75],
    ['Collar', 100, 6.625, 10.625],
  ]);
  expect(waysToRoll(roll).at(-1).legs).toMatchObject([{ quantity: 100 }, { quantity: -100 }]);
});

test.each([
  ['a call spread', 'short', [leg(40, 'call', -8), leg(-40, 'call', 0)], 40],
  ['more puts than calls', 'short', [leg(10, 'call', -8), leg(-30, 'put', -12)], 30],
  ['more options than lots', 'short', collar(500), 100],
  ['a short hedger’s collar', 'long', collar(40), 0],
  ['bought puts', 'long', [leg(25, 'put', -12)], 25],
])('the lots covered by %s, for a %s hedger', (_, side, held, lots) => {
  expect(coveredLots(held, side, 100)).toBe(lots);
});

test('the book’s options count at their average price, or at the mark without one', () => {
  const date = '2026-12-21';
  const call = option('ZCH27-ZCK27', 'call', -8);
  const market = futuresMarket({ [date]: { ZCH27: 452, ZCK27: 460 } }, quoteRow(date, call, 4));
  const positions = netPositions([
    trade(30, call, 2),
    trade(10, call),
    trade(-40, futures('ZCH27'), 450),
    trade(5, option('ZCK27-ZCN27', 'call', -8), 1),
  ]);
  const held = heldOptions(positions, series('ZCH27-ZCK27'), snapshotOn(date, market));
  expect(held.map(({ quantity, price }) => [quantity, Number(price)])).toEqual([[40, 2.5]]);
});

test('on the options’ last day, a roll today is the only way', () => {
  const market = futuresMarket({ '2027-02-19': { ZCH27: 452, ZCK27: 460 } });
  const pricing = snapshotOn('2027-02-19', market).pricingOf(series('ZCH27-ZCK27'));
  expect(rowsOf({ ...cornRoll('short'), lots: 1, pricing })).toEqual([['Roll now', 1, 8, 8]]);
});

test('the next roll is in the nearest month held, and in the series that has its options', () => {
  const listed = ['ZCH27-ZCK27', 'ZCK27-ZCN27', 'ZCH27-ZCN27'].map((id) => series(id));
  const next = (...instruments) =>
    seriesToRoll(
      instruments.map((each) => trade(-5, each)),
      listed,
    )?.id;
  expect(next(futures('ZCK27'))).toBe('ZCK27-ZCN27');
  expect(next(futures('ZCK27'), futures('ZCH27'))).toBe('ZCH27-ZCK27');
  expect(next(futures('ZCH27'), option('ZCH27-ZCN27', 'call', -8))).toBe('ZCH27-ZCN27');
  expect(next(futures('ZCZ27'))).toBeUndefined();
});
