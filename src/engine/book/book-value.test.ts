import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PRODUCTS } from '../contracts/products.ts';
import { ZERO } from '../decimal.ts';
import { EMPTY_MARKET, marketOf } from '../market/market.ts';
import { expiryDay } from '../settlement/expiry-day.ts';
import { expiryResult } from '../settlement/expiry-result.ts';
import { profitAtExpiry } from '../strategy/payoff.ts';
import { asHoldings } from '../strategy/priced-draft.ts';
import { right } from '../testing/arbitraries.ts';
import { held, snapshotOn } from '../testing/books.ts';
import {
  contract,
  dec,
  futures,
  futuresMarket,
  futuresRows,
  option,
  series,
  spread,
  standardOption,
} from '../testing/builders.ts';
import { valuedBook } from '../testing/valued-books.ts';
import { underScenario } from '../valuation/scenario.ts';
import { atRisk } from './book-value.ts';
import { changeCauses } from './change-causes.ts';
import { netPositions } from '../valuation/net-positions.ts';
import { lotGreeks } from './position-greeks.ts';

const FRIDAY = '2026-12-18';
const TODAY = '2026-12-21';
const PAIR = 'ZCH27-ZCK27';
const PRICES = {
  [FRIDAY]: { ZCH27: 451, ZCK27: 459, ZCN27: 465 },
  [TODAY]: { ZCH27: 452.25, ZCK27: 460.75, ZCN27: 468 },
};
const today = snapshotOn(TODAY, futuresMarket(PRICES), { vol: 14 });

const ticks = (least, most, size) =>
  fc.integer({ min: least / size, max: most / size }).map((count) => dec(count).times(size));
const position = (instrument, price) =>
  fc
    .tuple(fc.integer({ min: -500, max: 500 }), instrument, price)
    .map(([lots, each, paid]) => held(lots, each, { price: paid }));
const optionOn = (id) =>
  fc.tuple(right, fc.integer({ min: -20, max: 5 })).map((terms) => option(id, ...terms));
const inSeries = fc.oneof(
  position(optionOn(PAIR), ticks(0, 9, 0.125)),
  position(fc.constant(spread(PAIR)), ticks(-20, 5, 0.25)),
);
const anyPosition = fc.oneof(
  inSeries,
  position(optionOn('ZCK27-ZCN27'), ticks(0, 9, 0.125)),
  position(fc.constantFrom(futures('ZCH27'), futures('ZCK27', true)), ticks(400, 500, 0.25)),
  position(fc.constant(standardOption('ZCK27', 'put', 450)), ticks(1, 30, 0.125)),
);

describe('a book at expiry', () => {
  const closes = fc.tuple(ticks(400, 500, 0.25), ticks(-25, 15, 0.25)).map(
    ([first, level]) =>
      new Map([
        [contract('ZCH27'), first],
        [contract('ZCK27'), first.minus(level)],
        [contract('ZCN27'), first.plus(14)],
      ]),
  );
  const profitAt = (positions, prices) =>
    valuedBook(
      positions,
      underScenario(today, { prices, date: series(PAIR).expiry }),
    ).profit?.toNumber() ?? 0;

  test('equals what Settle gives', () => {
    fc.assert(
      fc.property(fc.array(anyPosition, { minLength: 1 }), closes, (positions, prices) => {
        const day = expiryDay(today, [series(PAIR)], {
          closeOn: (each) => prices.get(each),
          markOn: () => undefined,
        });
        const settled = expiryResult(
          { positions: netPositions(positions), fees: ZERO, allowsSample: false },
          day,
        );
        expect(profitAt(positions, prices)).toBe(settled.net.toNumber());
      }),
    );
  });

  test('equals the payoff of its one series', () => {
    fc.assert(
      fc.property(fc.array(inSeries, { minLength: 1 }), closes, (positions, prices) => {
        const level = prices.get(contract('ZCH27')).minus(prices.get(contract('ZCK27')));
        const payoff = profitAtExpiry(
          PRODUCTS.corn,
          asHoldings(netPositions(positions), () => ZERO),
          level,
        );
        expect(profitAt(positions, prices)).toBe(payoff.toNumber());
      }),
    );
  });
});

describe('the causes of the day’s change', () => {
  const causesOf = (positions, snapshot = today) => {
    const value = valuedBook(positions, snapshot);
    return Object.values(changeCauses(value.day, value)).map(Number);
  };

  test('futures have a level and spreads, and nothing else', () => {
    // March rose 1¼¢ on 20 lots net short, and May ½¢ more than that on 280 long.
    expect(causesOf([held(-300, futures('ZCH27')), held(280, futures('ZCK27'))])).toEqual([
      -1250, 7000, 0, 0, 0,
    ]);
  });

  test('an option whose futures stood still has time, and the rest is volatility', () => {
    const call = option(PAIR, 'call', -8);
    const market = marketOf([
      ...futuresRows({ [FRIDAY]: PRICES[FRIDAY], [TODAY]: PRICES[FRIDAY] }),
      { date: FRIDAY, instrument: call, settlement: { settle: dec(2) } },
      { date: TODAY, instrument: call, settlement: { settle: dec(2.5) } },
    ]);
    const [level, spreads, time, volatility] = causesOf(
      [held(100, call)],
      snapshotOn(TODAY, market),
    );
    // At the money a premium goes as the root of the time left, here from 63 days to 60.
    const decay = 10_000 * (Math.sqrt(60 / 63) - 1);
    expect([level, spreads]).toEqual([0, 0]);
    expect(time).toBeCloseTo(decay, 1);
    expect(volatility).toBeCloseTo(2500 - decay, 1);
  });
});

test('samples are used only where they are allowed, and then say so', () => {
  const book = [held(1, futures('ZCH27'))];
  const bare = snapshotOn(TODAY, EMPTY_MARKET);
  expect(valuedBook(book, bare).omitted).toMatchObject([{ omission: 'no-price' }]);
  expect([...valuedBook(book, bare, { allowsSample: true }).provenance.sources]).toEqual([
    'sample',
  ]);
});

test('a quote marks an option whose futures have no price, but no scenario moves it', () => {
  const call = option(PAIR, 'call', -8);
  const market = marketOf([{ date: TODAY, instrument: call, settlement: { settle: dec(2) } }]);
  const book = valuedBook([held(10, call, { price: dec(1) })], snapshotOn(TODAY, market));
  expect([book.profit.toNumber(), atRisk(book)]).toEqual([500, []]);
});

test('Greeks are in lots and dollars', () => {
  // At the money under the normal model, with 60 days left and a volatility of 14¢.
  const root = Math.sqrt(60 / 365);
  const density = 1 / Math.sqrt(2 * Math.PI);
  const greeks = lotGreeks(today, option(PAIR, 'call', -8.5));
  expect(greeks.delta).toBeCloseTo(0.5, 9);
  expect(greeks.gamma).toBeCloseTo(density / (14 * root), 9);
  expect(greeks.vega).toBeCloseTo(50 * density * root, 9);
  expect(greeks.theta).toBeCloseTo((-50 * 14 * density * root) / (2 * 60), 9);
  expect(lotGreeks(today, futures('ZCH27', true))).toEqual({ delta: 0.2 });
  expect(lotGreeks(today, option(PAIR, 'call', -8), 0.3).delta).toBe(0.3);
});
