import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LOWEST_CABINET, priceText } from '../contracts/premium.ts';
import { PRODUCTS } from '../contracts/products.ts';
import { unwrap } from '../result.ts';
import { dec, series } from '../testing/builders.ts';
import { pricingOf } from '../testing/pricers.ts';
import { boundAtFullCarry } from './full-carry-bounds.ts';
import { netPriceOf, withNetPrice } from './net-price.ts';
import { orderLine } from './order-line.ts';
import { pricedDraft } from './priced-draft.ts';
import { isClosing, opposite, quantityOf, withClosingLeg, withQuantity } from './ticket.ts';

const corn = pricingOf('ZCH27-ZCK27', 452.25, 460.75);
const priceOf = (price) => (typeof price === 'number' ? dec(price) : price);
const leg = (right) => (quantity, strike, price) => ({
  option: { right, strike: dec(strike) },
  quantity,
  price: priceOf(price),
});
const call = leg('call');
const put = leg('put');
const futures = (quantity, price) => ({ quantity, price: priceOf(price) });
const priced = (...draft) => pricedDraft(corn, draft);
const lots = (draft) => draft.map(({ quantity }) => quantity);

describe('the quantity', () => {
  test('multiplies the whole package', () => {
    const butterfly = [call(5, -10), call(-10, -8), call(5, -6)];
    expect([quantityOf(butterfly), lots(withQuantity(butterfly, 100))]).toEqual([
      5,
      [100, -200, 100],
    ]);
  });

  test('is the options’, and a futures hedge follows it to the nearest lot', () => {
    const hedged = [call(100, -8), futures(-46)];
    expect(quantityOf(hedged)).toBe(100);
    expect([30, 1].map((size) => lots(withQuantity(hedged, size)))).toEqual([
      [30, -14],
      [1, -1],
    ]);
    expect(quantityOf([futures(-46)])).toBe(46);
  });
});

describe('a closing trade', () => {
  const held = [call(100, -8), call(-100, -3)];

  test('takes the place of a leg in the same option', () => {
    expect(lots(withClosingLeg([call(1, -8), put(2, -8)], held[0].option, 100))).toEqual([2, -100]);
  });

  test.each([
    [true, opposite(held)],
    [true, [call(-50, -8)]],
    [false, [call(-101, -8)]],
    [false, [call(1, -8)]],
    [false, [call(-50, -8), call(50, -6)]],
    [false, []],
  ])('opens nothing: %s (%#)', (expected, draft) => {
    expect(isClosing(draft, held)).toBe(expected);
  });
});

describe('the net price', () => {
  const typed = (net, ...draft) => withNetPrice(PRODUCTS.corn, priced(...draft), dec(net));
  const premiums = (...entry) =>
    unwrap(typed(...entry)).map(({ price }) => price && priceText(price));

  test('is of one package’s options, and negative for a credit', () => {
    const nets = [
      [call(100, -8, 2.125), call(-100, -3, 0.875)],
      [call(10, -8, 2.125), call(-20, -5, 1.25)],
      [call(100, -8, 2.125), futures(-46)],
      [put(-5, -12, 0.75), put(5, -18, LOWEST_CABINET)],
    ].map((draft) => Number(netPriceOf(priced(...draft))));
    expect(nets).toEqual([1.25, -0.375, 2.125, -0.75]);
  });

  test('is shared in proportion to the premiums', () => {
    // Four ticks more: 17 ÷ 24 of them round to three, and 7 ÷ 24 to one.
    expect(premiums(1.75, call(100, -8, 2.125), call(-100, -3, 0.875))).toEqual(['2.5', '0.75']);
  });

  test('takes no premium under a tick, and leaves a cabinet and the futures as they are', () => {
    expect(premiums(9, call(1, -8, 2), call(-1, 5, 0.125))).toEqual(['9.125', '0.125']);
    expect(premiums(-1, put(-1, -12, 0.75), put(1, -18, LOWEST_CABINET), futures(1))).toEqual([
      '1',
      'cab',
      undefined,
    ]);
  });

  test('moves two legs against each other where neither can make it alone', () => {
    // 2 × 2'0 − 3 × 1'0 is 1'0, and 2 × 1'7 − 3 × 0'7 is 1'1.
    expect(premiums(1.125, call(2, -8, 2), call(-3, -5, 1))).toEqual(['1.875', '0.875']);
  });

  test.each([
    [1.1, 'whole number of ticks'],
    [0.125, 'cannot make that price'],
    [-1, 'cannot make that price'],
    [900_000, 'too large'],
  ])('of %s is refused for a long straddle', (net, words) => {
    expect(typed(net, call(1, -8, 2), put(1, -8, 2.5)).error).toContain(words);
  });

  test('is met exactly by any package that both buys and sells', () => {
    const side = fc.array(
      fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 60 })),
      { minLength: 1, maxLength: 2 },
    );
    const property = fc.property(
      side,
      side,
      fc.integer({ min: -200, max: 200 }),
      (bought, sold, ticks) => {
        const draft = [...bought, ...sold.map(([size, price]) => [-size, price])].map(
          ([size, price], strike) => call(size, strike, price / 8),
        );
        const after = unwrap(typed(ticks / 8, ...draft));
        const cost = after.reduce((all, { quantity, price }) => all + quantity * Number(price), 0);
        expect(cost / quantityOf(draft)).toBeCloseTo(ticks / 8, 9);
        expect(after.every(({ price }) => price.gt(0) && price.times(8).isInteger())).toBe(true);
      },
    );
    fc.assert(property, { numRuns: 200 });
  });
});

test.each([
  [
    [call(100, -8, 2.5), call(-100, -3, 0.75)],
    "buy 100 of the -8 call, sell 100 of the -3 call, at 1'6 net debit",
  ],
  [
    [call(10, -8, 2), call(-20, -5, 1.25)],
    "buy 10 of the -8 call, sell 20 of the -5 call, at 0'4 net credit per 1x2",
  ],
  [[call(1, -6, 1), put(-1, -10, 1)], 'buy 1 of the -6 call, sell 1 of the -10 put, at even money'],
  [[put(-2000, -18, LOWEST_CABINET)], 'sell 2,000 of the -18 put, at cab'],
  [
    [call(100, -8, 2), futures(-46)],
    "buy 100 of the -8 call, at 2'0; sell 46 futures spreads at -8'4",
  ],
  [[futures(1, -9)], "buy 1 futures spread at -9'0"],
])('a draft is one line for a broker (%#)', (draft, orders) => {
  expect(orderLine(series('ZCH27-ZCK27'), priced(...draft), 'eighths')).toBe(
    `Corn Mar-May 2027 (ZCH27-ZCK27): ${orders}`,
  );
});

describe('a bound at full carry', () => {
  const pricing = { ...corn, carry: { amount: dec(20) } };
  const bound = (side, draft, on = pricing) => {
    const found = boundAtFullCarry(on, priced(...draft), side);
    return found && [Number(found.amount), found.isAtFullCarry];
  };

  test('is what a put makes or loses at −20', () => {
    // It pays 12¢ there, and cost 2¢.
    expect(bound(-1, [put(-1, -8, 2)])).toEqual([-500, true]);
    expect(bound(1, [put(1, -8, 2)])).toEqual([500, true]);
  });

  test('holds for a covered call, which cannot lose on a rise', () => {
    expect(bound(-1, [futures(1, -8.5), call(-1, -5, 1.5)])).toEqual([-500, true]);
  });

  test('is the worst on the way there, where that is at a strike', () => {
    // The 1 × 2 costs 1¢, which it loses above −8. At −20 it makes 12 − 2 × 2 − 1.
    expect(bound(-1, [put(1, -8, 2), put(-2, -18, 0.5)])).toEqual([-50, false]);
  });

  test('does not exist where a rise is unlimited too, or nothing is, or the spread is past it', () => {
    expect(bound(-1, [put(-1, -8, 2), call(-1, -8, 2)])).toBeUndefined();
    expect(bound(-1, [put(1, -8, 2)])).toBeUndefined();
    expect(bound(-1, [put(-1, -8, 2)], { ...pricing, underlying: dec(-21) })).toBeUndefined();
  });
});
