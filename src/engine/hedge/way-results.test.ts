import erfc from '@stdlib/math-base-special-erfc';
import { expect, test } from 'vitest';
import { dec } from '../testing/builders.ts';
import { pricingOf } from '../testing/pricers.ts';
import { cornRoll } from '../testing/rolls.ts';
import { chanceOfCovering, wayResult } from './way-results.ts';
import { waysToRoll } from './ways.ts';

const DEVIATION = 14 * Math.sqrt(60 / 365);

/** The normal model's chance that the market's carry ends above a level, from 8½ today. */
const carryAbove = (level) => erfc((level - 8.5) / DEVIATION / Math.SQRT2) / 2;
const near = (chance) => expect.closeTo(chance, 9);
const results = (roll, draft) => waysToRoll(roll, draft).map((way) => wayResult(roll, way));
const likely = ({ likely: { low, middle, high } }) => [low, middle, high].map(Number);

test('a way beats a roll today once the carry has paid for its premium', () => {
  const chances = (side) => results(cornRoll(side)).map(({ chanceOfBetter }) => chanceOfBetter);
  expect(chances('short')).toEqual([0, ...[8.5, 10.625, 7.75, 9.875].map(carryAbove).map(near)]);
  expect(chances('long')).toEqual([
    0,
    ...[8.5, 7.75, 10.625, 9.875].map((level) => near(1 - carryAbove(level))),
  ]);
});

test('the roll’s own fee lowers every way alike, and so changes no chance', () => {
  const [now, wait] = results(cornRoll('short', { fee: dec(5) }));
  expect([Number(now.worst), now.chanceOfBetter, wait.chanceOfBetter]).toEqual([8.4, 0, near(0.5)]);
});

test('the likely range is 1.645 standard deviations each way, cut off by a floor or a cap', () => {
  // 8.5 ± 9.336, to the nearest eighth.
  expect(results(cornRoll('short')).map(likely)).toEqual([
    [8.5, 8.5, 8.5],
    [-0.875, 8.5, 17.875],
    [5.875, 6.375, 15.75],
    [-0.125, 9.25, 12.75],
    [6.625, 7.125, 10.625],
  ]);
});

test('a draft that gains both ways has its own percentiles, and beats a roll today at both ends', () => {
  // Twice the calls make a V, whose result is 4½ plus the distance from −8½.
  const draft = [{ option: { right: 'call', strike: dec(-8.5) }, quantity: 600, price: dec(2) }];
  const result = results(cornRoll('short'), draft).at(-1);
  const halfNormal = [0.0627, 0.6745, 1.96].map((z) => 4.5 + z * DEVIATION);
  likely(result).forEach((level, at) =>
    expect(Math.abs(level - halfNormal[at])).toBeLessThan(0.55),
  );
  expect(result.chanceOfBetter).toEqual(near(2 * carryAbove(12.5)));
});

test('a cost is covered by exactly that much carry, and never from above a cap', () => {
  const covering = (side, cost) =>
    waysToRoll(cornRoll(side)).map((way) => chanceOfCovering(cornRoll(side), way, dec(cost)));
  expect(covering('short', 5.875)).toEqual([
    1,
    near(carryAbove(5.875)),
    1,
    near(carryAbove(5.125)),
    1,
  ]);
  expect(covering('short', 13)).toEqual([0, near(carryAbove(13)), near(carryAbove(15.125)), 0, 0]);
  expect(covering('long', 12.75)).toEqual([
    1,
    near(1 - carryAbove(12.75)),
    1,
    near(1 - carryAbove(14.875)),
    1,
  ]);
});

test('on expiry day, the options that are held have a certain result', () => {
  const pricing = pricingOf('ZCH27-ZCK27', 452.25, 460.75, {}, '2027-02-19');
  const roll = cornRoll('short', { pricing });
  const call = { option: { right: 'call', strike: dec(-8) }, price: dec(2.125) };
  const [held] = results({ ...roll, held: [{ ...call, quantity: roll.lots }] });
  expect(likely(held)).toEqual([6.375, 6.375, 6.375]);
});
