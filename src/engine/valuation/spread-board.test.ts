import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addBusinessDays } from '../calendar/business-days.ts';
import { COMMODITIES } from '../contracts/commodities.ts';
import { PRODUCTS } from '../contracts/products.ts';
import { EMPTY_MARKET } from '../market/market.ts';
import { recordFor } from '../market/price-record.ts';
import { seasonalHistory } from '../market/seasons.ts';
import {
  contract,
  dec,
  futuresMarket,
  option,
  quoteRow,
  series,
  spread,
} from '../testing/builders.ts';
import { earlierCurve } from './forward-curve.ts';
import { priceChanges } from './price-changes.ts';
import { afterMove, RATES_ON_RECORD, sharesOfCarry } from './seasonal-figures.ts';
import { snapshotOf } from './snapshot.ts';
import { boardRow } from './spread-board.ts';

const TODAY = '2026-12-21';
const MARCH_MAY = series('ZCH27-ZCK27');

function cornOn(market, date = TODAY) {
  const snapshot = snapshotOf({ market, date });
  const record = recordFor(market, PRODUCTS.corn, date);
  return {
    snapshot,
    record,
    row: (pair = MARCH_MAY, skipped = []) => boardRow(snapshot, record, pair, skipped),
    changes: priceChanges(snapshot, record, PRODUCTS.corn),
  };
}

const EARLIER = {
  '2023-12-22': { ZCH24: 400, ZCK24: 412 },
  '2024-12-23': { ZCH25: 400, ZCK25: 405 },
  '2025-12-22': { ZCH26: 400, ZCK26: 409 },
};
const LEGS = { ZCH27: 452.25, ZCK27: 460.75 };
const typedSpread = (date, level) =>
  quoteRow(date, spread(MARCH_MAY.id), level, { source: 'typed' });

describe('a row of the board', () => {
  test('counts the chosen years that today’s spread is above', () => {
    const { row } = cornOn(futuresMarket({ ...EARLIER, [TODAY]: LEGS }));
    expect(row().rank).toEqual({ above: 2, below: 1, years: 3 });
    expect(Number(row().quartiles.median)).toBe(-9);
    expect(row(MARCH_MAY, [2024]).rank).toEqual({ above: 1, below: 1, years: 2 });
  });

  test('sets neither a sample nor an old price beside real years', () => {
    const sampled = cornOn(futuresMarket({ ...EARLIER, [TODAY]: { ZCH27: 452.25 } })).row();
    expect(sampled).toMatchObject({ underlying: undefined, carry: undefined, rank: undefined });
    const old = cornOn(futuresMarket({ ...EARLIER, '2026-12-01': LEGS })).row();
    expect([Number(old.underlying), old.rank]).toEqual([-8.5, undefined]);
  });

  test('takes a spread that is typed over samples as the user’s own', () => {
    expect(cornOn(futuresMarket(EARLIER, typedSpread(TODAY, -10))).row()).toMatchObject({
      rank: { above: 1, years: 3 },
      isCarryRough: true,
    });
  });

  test('has the sample’s years only while every price is a sample', () => {
    expect(cornOn(EMPTY_MARKET).row().earlier.length).toBeGreaterThan(2);
    expect(cornOn(futuresMarket({ [TODAY]: LEGS })).row().earlier).toEqual([]);
    expect(cornOn(futuresMarket({}, typedSpread(TODAY, -10))).row().earlier).toEqual([]);
  });

  test('gives the day of quotes that are older than the trade date', () => {
    const quote = quoteRow('2026-12-18', option(MARCH_MAY.id, 'call', -8), 2.125);
    const { row } = cornOn(futuresMarket({ '2026-12-18': LEGS }, quote));
    expect(row().options.date).toBe('2026-12-18');
  });

  test('adds up the open interest of its quotes', () => {
    const quotes = [
      quoteRow(TODAY, option(MARCH_MAY.id, 'call', -8), 2.125, { openInterest: 700 }),
      quoteRow(TODAY, option(MARCH_MAY.id, 'put', -10), 1.5, { openInterest: 55 }),
    ];
    const { row } = cornOn(futuresMarket({ [TODAY]: LEGS }, ...quotes));
    expect(row().options).toMatchObject({ openInterest: 755, realisedVol: undefined });
    expect(row(series('ZCK27-ZCN27')).options).toBeUndefined();
  });
});

describe('the day’s change', () => {
  const FRIDAY = { '2026-12-18': { ZCH27: 450, ZCK27: 459, ZCN27: 465 } };
  const changeOf = ({ changes }, id) => {
    const change = changes.ofSeries(series(id));
    return change && [Number(change.amount), change.isEstimate];
  };

  test('is from the previous day with prices, and says when it rests on an estimate', () => {
    const corn = cornOn(futuresMarket({ ...FRIDAY, [TODAY]: LEGS }));
    expect(changeOf(corn, 'ZCH27-ZCK27')).toEqual([0.5, false]);
    expect(changeOf(corn, 'ZCK27-ZCN27')).toEqual([0, true]);
    expect(changeOf(corn, 'ZCN27-ZCU27')).toBeUndefined();
  });

  test('of a typed spread is from Friday, and leaves a pair with no new price without one', () => {
    const corn = cornOn(futuresMarket(FRIDAY, typedSpread(TODAY, -10)));
    expect(changeOf(corn, 'ZCH27-ZCK27')).toEqual([-1, false]);
    expect(changeOf(corn, 'ZCH27-ZCN27')).toBeUndefined();
  });
});

test('the curve of a week ago gives way to a day shortly before, and to no older one', () => {
  const weekAgo = (date) =>
    earlierCurve(
      cornOn(futuresMarket({ [date]: { ZCH27: 440 }, [TODAY]: LEGS })).record,
      COMMODITIES.corn,
      [contract('ZCH27'), contract('ZCK27')],
      7,
    );
  expect(weekAgo('2026-12-11')).toEqual({
    date: '2026-12-11',
    points: [{ contract: contract('ZCH27'), price: dec(440) }],
  });
  expect(weekAgo('2026-12-09')).toBeUndefined();
});

test('a year’s shares of full carry take each day’s own interest rate', () => {
  const legs = { ZCN22: 720, ZCU22: 730 };
  const { record } = cornOn(
    futuresMarket({ '2022-03-01': legs, '2022-04-01': legs }),
    '2022-04-01',
  );
  const { thisYear } = seasonalHistory(record, series('ZCN22-ZCU22'));
  expect([...sharesOfCarry(thisYear, RATES_ON_RECORD).values()].map(Number)).toEqual(
    [0.0237, 0.0302].map((interest) => expect.closeTo(10 / (62 * (2 * interest + 0.265)), 10)),
  );
});

test("a move is past full carry when it takes −8'4 below −21.35", () => {
  const pricing = cornOn(futuresMarket({ [TODAY]: LEGS })).snapshot.pricingOf(MARCH_MAY);
  const isPast = (move) => afterMove(pricing, dec(move)).isPastFullCarry;
  expect([isPast(-12.75), isPast(-13)]).toEqual([false, true]);
});

test('no price after the trade date changes anything', () => {
  // The year before March 2028 is still trading, so it too has prices after the trade date.
  const pair = series('ZCH28-ZCK28');
  const ids = ['26', '27', '28'].flatMap((year) => [`ZCH${year}`, `ZCK${year}`]);
  const day = fc.dictionary(fc.constantFrom(...ids), fc.integer({ min: 400, max: 440 }), {
    minKeys: 4,
  });
  const days = (offset) =>
    fc
      .array(fc.tuple(offset, day), { minLength: 8, maxLength: 20 })
      .map((drawn) =>
        Object.fromEntries(drawn.map(([by, prices]) => [addBusinessDays(TODAY, by), prices])),
      );
  const nearOneOf = (...centres) =>
    fc.tuple(fc.constantFrom(...centres), fc.nat(3)).map(([centre, by]) => centre - by);

  function shown(prices) {
    const { record, row, changes } = cornOn(futuresMarket(prices));
    return [seasonalHistory(record, pair), row(pair), changes.ofSeries(pair)];
  }
  fc.assert(
    fc.property(
      days(nearOneOf(0, -210, -253, -504)),
      days(nearOneOf(4, 41, 292)),
      (past, later) => {
        expect(shown({ ...past, ...later })).toEqual(shown(past));
      },
    ),
    { numRuns: 25 },
  );
});
