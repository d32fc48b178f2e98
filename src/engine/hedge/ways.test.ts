import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boardOf } from '../strategy/open-preset.ts';
import { dec, futuresMarket, option, quoteRow, series } from '../testing/builders.ts';
import { pricingOf } from '../testing/pricers.ts';
import { cornRoll } from '../testing/rolls.ts';
import { snapshotOf } from '../valuation/snapshot.ts';
import { boundWorking } from './bound-working.ts';
import { wayResult } from './way-results.ts';
import { carryAt, rollOptions, waysToRoll } from './ways.ts';

const bounds = (roll, draft) =>
  waysToRoll(roll, draft).map((way) => {
    const { worst, best } = wayResult(roll, way);
    return [way.name, Number(worst), Number(best)];
  });

test('a short hedger’s floors and caps', () => {
  expect(bounds(cornRoll('short'))).toEqual([
    ['Roll now', 8.5, 8.5],
    ['Wait', -Infinity, Infinity],
    ['Buy calls', 5.875, Infinity],
    ['Sell puts', -Infinity, 12.75],
    ['Collar', 6.625, 10.625],
  ]);
});

test('the most and the least that a long hedger pays', () => {
  expect(bounds(cornRoll('long'))).toEqual([
    ['Roll now', 8.5, 8.5],
    ['Wait', Infinity, -Infinity],
    ['Buy puts', 12.75, -Infinity],
    ['Sell calls', Infinity, 5.875],
    ['Collar', 10.625, 6.625],
  ]);
});

test('where a strike is quoted, a way buys at the offer and sells at the bid', () => {
  const date = '2026-12-21';
  const quote = (right, strike, bid, ask) =>
    quoteRow(date, option('ZCH27-ZCK27', right, strike), (bid + ask) / 2, {
      bid: dec(bid),
      ask: dec(ask),
    });
  const market = futuresMarket(
    { [date]: { ZCH27: 452.25, ZCK27: 460.75 } },
    quote('call', -8, 2, 2.25),
    quote('put', -12, 0.625, 0.875),
  );
  const quoted = {
    pricing: snapshotOf({ market, date }).pricingOf(series('ZCH27-ZCK27')),
    options: { call: { strike: dec(-8) }, put: { strike: dec(-12) } },
  };
  expect(bounds(cornRoll('short', quoted)).slice(2)).toEqual([
    ['Buy calls', 8 - 2.25, Infinity],
    ['Sell puts', -Infinity, 12 + 0.625],
    ['Collar', 8 - 2.25 + 0.625, 12 - 2.25 + 0.625],
  ]);
  expect(bounds(cornRoll('long', quoted)).slice(2)).toEqual([
    ['Buy puts', 12 + 0.875, -Infinity],
    ['Sell calls', Infinity, 8 - 2],
    ['Collar', 12 + 0.875 - 2, 8 + 0.875 - 2],
  ]);
});

const MARKETS = [
  { pricing: pricingOf('ZCH27-ZCK27', 452.25, 460.75), tick: 0.125, perLot: 50 },
  { pricing: pricingOf('ZSN27-ZSX27', 1130, 1082.5), tick: 0.125, perLot: 50 },
  { pricing: pricingOf('ZMH27-ZMK27', 310.2, 313.7), tick: 0.05, perLot: 100 },
  { pricing: pricingOf('ZLH27-ZLK27', 50.1, 50.45), tick: 0.005, perLot: 600 },
];
const ticks = (min, max) => fc.integer({ min, max });

const anyRoll = fc
  .tuple(
    fc.constantFrom(...MARKETS),
    fc.constantFrom('short', 'long'),
    fc.tuple(ticks(1, 900), ticks(0, 100), ticks(0, 12)),
    fc.tuple(ticks(-200, 200), ticks(-200, 200), ticks(-400, 400)),
    fc.tuple(ticks(0, 60), ticks(0, 60)),
  )
  .map(([{ pricing, tick, perLot }, side, [lots, percent, fee], levels, premiums]) => {
    const [call, put, spread] = levels.map((count) =>
      pricing.underlying.plus(dec(tick).times(count)),
    );
    const options = {
      call: { strike: call, premium: dec(tick).times(premiums[0]) },
      put: { strike: put, premium: dec(tick).times(premiums[1]) },
    };
    const rolledNow = Math.round((lots * percent) / 100);
    return { roll: { pricing, side, lots, options, rolledNow, fee: dec(fee) }, spread, perLot };
  });

/** Calls and puts held for each lot that waits, written out apart from the presets. */
const HELD = {
  short: { now: [0, 0], wait: [0, 0], buy: [1, 0], sell: [0, -1], collar: [1, -1] },
  long: { now: [0, 0], wait: [0, 0], buy: [0, 1], sell: [-1, 0], collar: [-1, 1] },
};

/** The hedger's cash, trade by trade: the roll today, the roll at expiry, and each option. */
function cashOf({ pricing, side, lots, options, rolledNow, fee }, id, spread, perLot) {
  const today = id === 'now' ? lots : rolledNow;
  const waiting = lots - today;
  const buysSpread = side === 'short' ? 1 : -1;
  const [calls, puts] = HELD[side][id].map((each) => each * waiting);
  const points =
    -buysSpread * (today * pricing.underlying + waiting * spread) +
    calls * (Math.max(spread - options.call.strike, 0) - options.call.premium) +
    puts * (Math.max(options.put.strike - spread, 0) - options.put.premium);
  return points * perLot - fee * (lots + Math.abs(calls) + Math.abs(puts));
}

test('each way equals the payoff of its legs with the exposure, within its own bounds', () => {
  fc.assert(
    fc.property(anyRoll, ({ roll, spread, perLot }) => {
      const sign = roll.side === 'short' ? 1 : -1;
      for (const way of waysToRoll(roll)) {
        const carry = carryAt(roll, way, spread);
        expect(sign * carry * roll.lots * perLot).toBeCloseTo(
          cashOf(roll, way.id, spread, perLot),
          5,
        );
        const { worst, best } = wayResult(roll, way);
        expect([sign * carry.cmp(worst), sign * best.cmp(carry)]).not.toContain(-1);
      }
    }),
  );
});

test('the working of every floor and cap adds up to it', () => {
  fc.assert(
    fc.property(anyRoll, ({ roll }) => {
      for (const way of waysToRoll(roll)) {
        const { worst, best } = wayResult(roll, way);
        for (const bound of [worst, best].filter((each) => each.isFinite())) {
          const parts = boundWorking(roll, way, bound, String).slice(0, -1);
          expect(parts.reduce((total, { sum }) => total + Number(sum), 0)).toBeCloseTo(
            Number(bound),
            8,
          );
        }
      }
    }),
    { numRuns: 30 },
  );
});

test('the usual strikes are at the money for the option bought, and away from it for the one sold', () => {
  const board = boardOf(cornRoll('short').pricing, dec(1));
  const strikes = (side, own) =>
    Object.values(rollOptions(board, side, own)).map(({ strike }) => Number(strike));
  // Half a standard deviation is 14 × √(60 ÷ 365) ÷ 2, or 2.8¢.
  expect(strikes('short')).toEqual([-8, -11]);
  expect(strikes('long')).toEqual([-5, -8]);
  expect(strikes('long', { put: { strike: dec(-12) } })).toEqual([-5, -12]);
});

describe('the chain’s draft', () => {
  const calls = (quantity) => ({
    option: { right: 'call', strike: dec(-8) },
    quantity,
    price: dec(2.125),
  });
  const lotsIn = (draft, change) =>
    waysToRoll(cornRoll('short', change), draft)[5]?.legs.map(({ quantity }) => quantity);

  test('is traded for each lot that waits if it is only a shape, and otherwise as it stands', () => {
    expect(lotsIn([calls(1)])).toEqual([300]);
    expect(lotsIn([calls(1)], { rolledNow: 100 })).toEqual([100, 200]);
    expect(lotsIn([calls(150)])).toEqual([150]);
  });

  test('does not count the exposure, or the share rolled now, a second time', () => {
    expect(lotsIn([calls(300), { quantity: -300 }])).toEqual([300]);
    expect(lotsIn([{ quantity: -300 }])).toBeUndefined();
    expect(lotsIn([{ quantity: 100 }, calls(200)], { rolledNow: 100 })).toEqual([100, 200]);
  });
});
