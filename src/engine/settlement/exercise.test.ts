import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { underlyingOf } from '../contracts/underlying.ts';
import { right } from '../testing/arbitraries.ts';
import { held } from '../testing/books.ts';
import { dec, option, series } from '../testing/builders.ts';
import { noticeDeadline } from './deadline.ts';
import { outcomeOf, totalOf } from './exercise.ts';
import { fixingSteps, workingsOf } from './workings.ts';

function fixing(id, first, second) {
  const prices = { first: dec(first), second: dec(second) };
  return { prices, underlying: underlyingOf(series(id).product, prices) };
}
const booked = ({ bookings }) =>
  bookings.map(({ contract, quantity, price }) => `${quantity} ${contract.id} ${price}`).join(', ');
const JULY_2011 = fixing('ZCN11-ZCZ11', 670, 632);

test.each([
  ['ZCN11-ZCZ11', 670, 632, 'call', 30, '1 ZCN11 670, -1 ZCZ11 640', 400],
  ['ZCN11-ZCZ11', 670, 632, 'put', 50, '-1 ZCN11 670, 1 ZCZ11 620', 600],
  ['ZCN11-ZCZ11', 670, 632, 'call', 38, '', 0],
  ['ZWN11-ZCN11', 635.75, 670, 'put', 0, '-1 ZWN11 635.75, 1 ZCN11 635.75', 1712.5],
  ['ZSX11/ZCZ11', 917.5, 375.75, 'call', 2.4, '', 420],
  ['ZSX11/ZCZ11', 917.5, 375.75, 'put', 2.5, '', 580],
  ['ZSX11/ZCZ11', 1212.25, 649.25, 'put', 2.3, '', 4330],
])('%s at %s and %s: the %s at %s', (id, first, second, side, strike, futures, value) => {
  const outcome = outcomeOf(held(1, option(id, side, strike)), fixing(id, first, second));
  expect([booked(outcome), Number(outcome.value)]).toEqual([futures, value]);
});

test('a buyer may instruct either way, at a cost', () => {
  const abandoned = outcomeOf(held(2, option('ZCN11-ZCZ11', 'call', 30)), JULY_2011, 0);
  const forced = outcomeOf(held(2, option('ZCN11-ZCZ11', 'call', 40)), JULY_2011, 2);
  expect([abandoned.fate, Number(abandoned.againstAutomatic)]).toEqual(['abandoned', -800]);
  expect([forced.fate, Number(forced.value), Number(forced.againstAutomatic)]).toEqual([
    'exercised',
    -200,
    -200,
  ]);
});

test('buyer and seller sum to zero, and the marked futures equal the intrinsic value', () => {
  const ticks = fc.integer({ min: 3000, max: 6000 });
  const property = fc.property(
    ticks,
    ticks,
    right,
    fc.integer({ min: -200, max: 200 }),
    fc.integer({ min: 1, max: 9999 }),
    (first, second, side, steps, lots) => {
      const prices = fixing('ZLH27-ZLK27', dec(first).div(100), dec(second).div(100));
      const [buyer, seller] = [lots, -lots].map((quantity) =>
        outcomeOf(
          held(quantity, option('ZLH27-ZLK27', side, dec(steps).div(20)), { price: dec(0.125) }),
          prices,
        ),
      );
      const hundredths = (side === 'call' ? 1 : -1) * (first - second - 5 * steps);
      expect(buyer.bookings.reduce((total, { mark }) => total + Number(mark), 0)).toBe(
        Math.max(0, hundredths) * 6 * lots,
      );
      expect(buyer.net.plus(seller.net).isZero()).toBe(true);
    },
  );
  fc.assert(property);
});

test.each([
  [2, 'call', 30, undefined, 'exercised', 2, 800],
  [-2, 'call', 30, undefined, 'assigned', 2, -800],
  [-2, 'call', 30, 1, 'assigned', 1, -400],
  [-2, 'call', 30, 0, 'lapsed', 0, 0],
  [2, 'call', 30, 9, 'exercised', 2, 800],
  [2, 'call', 40, undefined, 'lapsed', 0, 0],
])(
  '%s of the %s at %s, instructed %s, are %s',
  (quantity, side, strike, instructed, ...expected) => {
    const outcome = outcomeOf(
      held(quantity, option('ZCN11-ZCZ11', side, strike)),
      JULY_2011,
      instructed,
    );
    expect([outcome.fate, outcome.lots, Number(outcome.value)]).toEqual(expected);
  },
);

describe('each figure has its arithmetic and its rule', () => {
  function workings(position, fixed = JULY_2011) {
    const outcome = outcomeOf(position, fixed);
    const { moneyness, booked: bookedSteps, net } = workingsOf(outcome, fixed, 'eighths');
    return [...moneyness, ...outcome.bookings.flatMap(bookedSteps), ...net].map(({ sum, rule }) =>
      rule ? `${sum} [${rule}]` : sum,
    );
  }

  test('for an assignment', () => {
    expect(workings(held(-2, option('ZCN11-ZCZ11', 'call', 30), { price: dec(5.5) }))).toEqual([
      "670'0 − 632'0 = 38'0 [10J01.B]",
      "38'0 − 30 = 8'0 [10J02.A]",
      "670'0 [10J02.B]",
      "670'0 − 30 = 640'0 [10J02.B]",
      "(670'0 − 670'0) × (−2) × $50 = $0 [10J02.B]",
      "(632'0 − 640'0) × 2 × $50 = −$800 [10J02.B]",
      "5'4 × $50 × 2 lots = $550 [10J06]",
      '(−$800) + $550 = −$250',
    ]);
  });

  test('for a cabinet put that lapses', () => {
    expect(
      workings(held(1, option('ZCN11-ZCZ11', 'put', -5), { price: { cabinetDollars: 3 } })).slice(
        1,
      ),
    ).toEqual([
      "−5 − 38'0 = −43'0 [10J02.A]",
      '$0 [10J02.A]',
      '$3 × 1 lot = $3 [10J06]',
      '$0 + (−$3) = −$3',
    ]);
  });

  test('for the ratio, from prices or as the exchange set it', () => {
    const put = held(-2, option('ZSX11/ZCZ11', 'put', 2.3));
    expect(workings(put, fixing('ZSX11/ZCZ11', 1212.25, 649.25))).toEqual([
      "1212'2 ÷ 649'2 = 1.867154… [10M01.B]",
      '1.867 [10M01.B]',
      '2.30 − 1.867 = 0.433 [10M01.H]',
      '0.433 × (−2) × $10,000 = −$8,660 [10M01.H]',
      '(−$8,660) = −$8,660',
    ]);
    expect(workings(put, { underlying: dec(2.5) }).slice(0, 3)).toEqual([
      '2.500 [10M01.H]',
      '2.30 − 2.500 = −0.200 [10M01.H]',
      '$0 [10M01.H]',
    ]);
  });
});

test('the ratio’s working speaks of a tie only when there is one', () => {
  const id = 'ZSX11/ZCZ11';
  const steps = (first, second) => fixingSteps(series(id), fixing(id, first, second), 'decimal');
  expect(steps(1212.25, 500)[1]).toMatchObject({
    what: expect.stringContaining('halfway'),
    sum: '2.425',
  });
  // The quotient is 2.23349972, which would look like a tie if it were rounded to six decimals.
  expect(steps(1006.75, 450.75)).toMatchObject([
    { sum: expect.stringContaining('= 2.233499…') },
    { what: 'The ratio is rounded to the nearest 0.001', sum: '2.233' },
  ]);
});

test('the deadline is 6 p.m. in Chicago, summer and winter', () => {
  expect(
    ['2011-06-24', '2027-02-19'].map((date) => new Date(noticeDeadline(date)).toISOString()),
  ).toEqual(['2011-06-24T23:00:00.000Z', '2027-02-20T00:00:00.000Z']);
});

test('a premium is called paid or received by the side, and a total takes a missing one as nothing', () => {
  const call = option('ZCN11-ZCZ11', 'call', 30);
  const outcomes = [
    held(2, call, { price: dec(5) }),
    held(-1, call, { price: dec(6) }),
    held(1, call),
  ].map((position) => outcomeOf(position, JULY_2011));
  expect(outcomes.map((each) => workingsOf(each, JULY_2011, 'eighths').premium[0]?.what)).toEqual([
    'Premium paid in full at the trade',
    'Premium received in full at the trade',
    undefined,
  ]);
  // Each lot is worth $400. The premiums are −$500 and +$300.
  expect(['value', 'premium', 'net'].map((figure) => Number(totalOf(outcomes, figure)))).toEqual([
    800, -200, 600,
  ]);
});
