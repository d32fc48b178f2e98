import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { neighbours } from '../collections.ts';
import { sum } from '../decimal.ts';
import { snapshotOn } from '../testing/books.ts';
import {
  futures,
  futuresMarket,
  option,
  quoteRow,
  spread,
  standardOption,
} from '../testing/builders.ts';
import { trade } from '../testing/dated-books.ts';
import { valuedBook } from '../testing/valued-books.ts';
import { changeCauses } from './change-causes.ts';
import { historyDays, profitOn } from './profit-history.ts';

const EXPIRY = '2027-02-19';
const DAYS = ['2027-02-16', '2027-02-17', EXPIRY, '2027-02-22', '2027-02-24'];
const CALL = option('ZCH27-ZCK27', 'call', -8);
const PUT = option('ZCH27-ZCK27', 'put', -10);
const STANDARD = standardOption('ZCH27', 'call', 450);
const MARCH = futures('ZCH27');
const MAY = futures('ZCK27');
const SPREAD = spread('ZCH27-ZCK27');

const inTicks = (least, most, size) =>
  fc.integer({ min: least / size, max: most / size }).map((count) => count * size);
const rowIn = (instrument, price, days) =>
  fc
    .tuple(
      fc.integer({ min: -9, max: 9 }).filter(Boolean),
      instrument,
      price,
      fc.constantFrom(undefined, ...days),
      fc.constantFrom('A', 'B'),
    )
    .map(([lots, each, paid, day, account]) => trade(lots, each, paid, day, { account }));
const anyBook = fc.array(
  fc.oneof(
    rowIn(fc.constantFrom(CALL, PUT, STANDARD), inTicks(0, 9, 0.125), DAYS.slice(0, 3)),
    rowIn(fc.constantFrom(MARCH, MAY), inTicks(440, 470, 0.25), DAYS),
    rowIn(fc.constant(SPREAD), inTicks(-15, 0, 0.25), DAYS),
  ),
  { minLength: 1, maxLength: 14 },
);
const anyDay = fc
  .tuple(inTicks(440, 470, 0.25), inTicks(2, 16, 0.25))
  .map(([march, carry]) => ({ ZCH27: march, ZCK27: march + carry }));
const anyPrices = fc
  .tuple(...DAYS.map(() => anyDay))
  .map((prices) => Object.fromEntries(DAYS.map((day, index) => [day, prices[index]])));

const valuedOn = (date, rows, market) => valuedBook(rows, snapshotOn(date, market, { vol: 14 }));

/** What one lot has come to after the expiry, in cents, by the rules and with no ledger. */
function worthAfterExpiry(instrument, atExpiry, now) {
  const [then, level] = [atExpiry, now].map(({ ZCH27, ZCK27 }) => ZCH27 - ZCK27);
  return new Map([
    [MARCH, now.ZCH27],
    [MAY, now.ZCK27],
    [SPREAD, level],
    [CALL, then > -8 ? level + 8 : 0],
    [PUT, then < -10 ? -10 - level : 0],
    [STANDARD, atExpiry.ZCH27 > 450 ? now.ZCH27 - 450 : 0],
  ]).get(instrument);
}

describe('for any dated book', () => {
  test('realised plus open profit is the sum over the rows', () => {
    fc.assert(
      fc.property(anyBook, anyPrices, (rows, prices) => {
        const last = DAYS.at(-1);
        const { realised, open } = valuedOn(last, rows, futuresMarket(prices));
        const expected = rows.reduce((total, { instrument, quantity, price }) => {
          const worth = worthAfterExpiry(instrument, prices[EXPIRY], prices[last]);
          return total + 50 * quantity * (worth - price);
        }, 0);
        expect(realised.plus(open).toNumber() + 0).toBe(expected);
      }),
    );
  });

  test('each day’s change is the step in total profit, also across an expiry', () => {
    fc.assert(
      fc.property(anyBook, anyPrices, (rows, prices) => {
        const market = futuresMarket(prices);
        const days = DAYS.map((day) => valuedOn(day, rows, market));
        for (const [before, after] of neighbours(days)) {
          const step = Number(after.profit ?? 0) - Number(before.profit ?? 0);
          expect(Number(after.change ?? 0)).toBe(step);
        }
      }),
    );
  });

  test('the causes add up to the change, and no volatility is left once the options have gone', () => {
    fc.assert(
      fc.property(anyBook, anyPrices, fc.constantFrom(...DAYS.slice(1)), (rows, prices, date) => {
        const value = valuedOn(date, rows, futuresMarket(prices));
        const causes = changeCauses(value.day, value) ?? {};
        expect(sum(Object.values(causes)).toNumber()).toBe(Number(value.change ?? 0));
        if (date >= EXPIRY) expect(Number(causes.volatility ?? 0)).toBe(0);
      }),
    );
  });
});

test('undated rows keep the total profit of those that have a price', () => {
  const lots = fc.integer({ min: -9, max: 9 });
  const row = fc.tuple(lots, fc.option(inTicks(440, 470, 0.25), { nil: undefined }));
  const market = futuresMarket({ [EXPIRY]: { ZCH27: 460 } });
  fc.assert(
    fc.property(fc.array(row), (cells) => {
      const rows = cells.map(([quantity, price]) => trade(quantity, MARCH, price));
      const expected = cells.reduce((total, [n, price = 460]) => total + 50 * n * (460 - price), 0);
      expect(Number(valuedOn(EXPIRY, rows, market).profit ?? 0)).toBe(expected);
    }),
  );
});

describe('the day’s change', () => {
  const PRICES = {
    '2027-02-17': { ZCH27: 455, ZCK27: 461 },
    [EXPIRY]: { ZCH27: 460, ZCK27: 463 },
    '2027-02-22': { ZCH27: 458, ZCK27: 462 },
  };
  const market = futuresMarket(PRICES, quoteRow('2027-02-17', CALL, 2.25));
  function causesOn(date, rows) {
    const value = valuedOn(date, rows, market);
    const causes = Object.entries(changeCauses(value.day, value));
    return Object.fromEntries(causes.filter(([, x]) => !x.isZero()).map(([k, x]) => [k, +x]));
  }

  test('counts a new trade from its own price, even without an earlier day', () => {
    expect(valuedOn('2027-02-17', [trade(9, CALL, 2.25, '2027-02-17')], market).change + '').toBe(
      '0',
    );
    expect(causesOn(EXPIRY, [trade(10, MARCH, 459, EXPIRY)])).toEqual({ trades: 500 });
  });

  test('counts a trade from a day without prices as new', () => {
    expect(causesOn(EXPIRY, [trade(10, MARCH, 457, '2027-02-18')])).toEqual({ trades: 1500 });
  });

  test('takes an exercise for no trade: its futures move from that day’s settlements', () => {
    expect(causesOn('2027-02-22', [trade(50, CALL, 3)])).toEqual({ spreads: -2500 });
  });

  test('is not told on a day without prices', () => {
    const rows = [trade(10, MARCH, 450), trade(-10, MARCH, 457, '2027-02-18')];
    const { change, profit, open } = valuedOn('2027-02-18', rows, market);
    expect([change, Number(profit), Number(open)]).toEqual([undefined, 3500, 0]);
  });

  test('the history has each day that prices the whole book, from the first trade', () => {
    const rows = [trade(50, CALL, 3, EXPIRY), trade(1, futures('ZSH27'), 1000, '2027-02-22')];
    const days = historyDays(rows, market, '2027-02-23');
    const profits = days.map((day) => profitOn(rows, snapshotOn(day, market), { market })?.profit);
    expect([days, profits.map((profit) => profit?.toNumber())]).toEqual([
      [EXPIRY, '2027-02-22'],
      [5000, undefined],
    ]);
  });
});
