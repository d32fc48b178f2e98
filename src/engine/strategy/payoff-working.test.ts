import { expect, test } from 'vitest';
import { PRODUCTS } from '../contracts/products.ts';
import { dec } from '../testing/builders.ts';
import { costWorking, extremesWorking } from './payoff-working.ts';

const leg = (quantity, side, strike, cost) => ({
  option: side && { right: side, strike: dec(strike) },
  quantity,
  cost: dec(cost),
});
const lines = (steps) => steps.map(({ what, sum }) => `${what}: ${sum}`);

test('the cost is worked leg by leg', () => {
  const steps = costWorking(PRODUCTS.corn, [
    leg(2000, 'put', -8, 175000),
    leg(-3, undefined, 0, 6),
  ]);
  expect(lines(steps.slice(0, 2))).toEqual([
    'Buy 2,000 of the −8 put: −$175,000',
    'Sell 3 futures spreads: −$6',
  ]);
  expect(steps[2]).toMatchObject({
    what: expect.stringContaining('× $50'),
    sum: '−$175,006',
    rule: '10J01.C',
  });
});

test('the extremes are shown at each strike and beyond the ends, of which the ratio has one', () => {
  expect(
    lines(extremesWorking(PRODUCTS.corn, [leg(-1, 'put', -8, -100), leg(2, 'call', 5, 0)])),
  ).toEqual([
    'Result if the spread expires at −8: +$100',
    'Result if the spread expires at 5: +$100',
    'Change for each 1¢ that the spread falls below −8: −$50',
    'Change for each 1¢ that the spread rises above 5: +$100',
  ]);
  // A whole point of the ratio is worth $10,000.
  expect(lines(extremesWorking(PRODUCTS['soybean-corn'], [leg(1, 'call', 2, 500)])).at(-1)).toBe(
    'Change for each 0.01 that the ratio rises above 2.00: +$100',
  );
  expect(
    extremesWorking(PRODUCTS['soybean-corn'], [leg(1, 'put', 2, 500)]).map(({ sum }) => sum),
  ).toEqual(['+$19,500', '−$500', '$0']);
});
