import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { contractsOf } from '../contracts/instrument.ts';
import { held, positionOf2011, snapshotOn } from '../testing/books.ts';
import { contract, futures, futuresMarket, option, spread } from '../testing/builders.ts';
import { valuedBook } from '../testing/valued-books.ts';
import { underScenario } from '../valuation/scenario.ts';
import { snapshotOf } from '../valuation/snapshot.ts';
import { totalChangeIn } from './scenario-change.ts';
import { stressResult, worstResult } from './stress-results.ts';
import { standardStresses } from './stresses.ts';

const TODAY = '2026-12-21';
const PRICES = { ZCH27: 452.25, ZCK27: 460.75, ZCN27: 466, ZSH27: 1000, ZWH27: 575 };
/** The normal distribution leaves 1% beyond this many deviations. */
const RARE = 2.326348;
const YEARS = 60 / 365;

const today = snapshotOf({ market: futuresMarket({ [TODAY]: PRICES }), date: TODAY });
const byNormalModel = (vol, date = TODAY) =>
  snapshotOn(date, futuresMarket({ [date]: PRICES }), { vol });

function stressed(positions, name, snapshot = today) {
  const stress = standardStresses(snapshot, positions).find((each) => name.test(each.name));
  const moved = underScenario(snapshot, stress.scenario);
  const changeOf = (some) => Number(totalChangeIn(moved, valuedBook(some, snapshot).valued));
  const priceOf = (id) => Number(moved.priceOf(contract(id)).price);
  return { ...stress, change: changeOf(positions), changeOf, priceOf };
}

describe('calendar spreads', () => {
  const marchMay = [held(1, spread('ZCH27-ZCK27'))];

  test('rise by 2.326 deviations over 60 days under the normal model, pair by pair', () => {
    const rise = Math.round(4 * RARE * 14 * Math.sqrt(YEARS)) / 4;
    const { priceOf } = stressed([held(1, futures('ZCN27'))], /1-in-100/, byNormalModel(14));
    expect(['ZCH27', 'ZCK27', 'ZCN27'].map(priceOf)).toEqual([
      452.25,
      460.75 - rise,
      466 - 2 * rise,
    ]);
  });

  test('rise as far once their options have expired', () => {
    expect(stressed(marchMay, /1-in-100/, byNormalModel(14, '2027-02-22')).change).toBe(50 * 13.25);
  });

  test('are named where they cannot be moved', () => {
    expect(stressed(marchMay, /1-in-100/, byNormalModel(0))).toMatchObject({
      change: 0,
      gap: 'Not moved, because the volatility is zero: Corn Mar–May 2027.',
    });
  });

  test('say which months on the way have no price', () => {
    const { method } = stressed([held(1, futures('ZCZ27'))], /full carry/);
    expect(method).toContain('Sample prices stand in for ZCU27, ZCZ27.');
  });

  test('cost March–July calls the same with and without a mini in May', () => {
    const calls = [held(-100, option('ZCH27-ZCN27', 'call', 0))];
    const alone = stressed(calls, /1-in-100/).change;
    const beside = stressed([...calls, held(1, futures('ZCK27', true))], /1-in-100/);
    expect([beside.changeOf(calls), alone < -100_000]).toEqual([alone, true]);
  });

  test('cost a reversal only its discounting', () => {
    const reversal = [
      held(300, option('ZCH27-ZCK27', 'call', 18)),
      held(-300, option('ZCH27-ZCK27', 'put', 18)),
      held(-300, spread('ZCH27-ZCK27')),
    ];
    const { priceOf, change } = stressed(reversal, /1-in-100/);
    const rise = 460.75 - priceOf('ZCK27');
    expect(change).toBeCloseTo(300 * 50 * rise * (Math.exp(-0.0363 * YEARS) - 1), 1);
    expect(change / 1000).toBeCloseTo(-2, 0);
  });
});

describe('spreads between two commodities', () => {
  const bothWays = (book, id) =>
    [/1-in-100 fall/, /1-in-100 rise/].map((name) => stressed(book, name).priceOf(id));

  test('short Wheat − Corn puts lose most in its 1-in-100 fall', () => {
    // The fall is 2.326 × 0.22 × 575 × √(60 ÷ 365), or 119'2, and takes the puts from 11 to 96.6.
    const book = [held(-100, option('ZWH27-ZCH27', 'put', 100))];
    const { valued } = valuedBook(book, today);
    const worst = worstResult(
      standardStresses(today, book).map((each) => stressResult(today, each, { book: valued })),
    );
    expect(worst.name).toBe('Wheat − Corn makes a 1-in-100 fall');
    expect(Number(worst.book) / 1000).toBeCloseTo(-428, 0);
    expect([bothWays(book, 'ZWH27'), bothWays(book, 'ZCH27')]).toEqual([
      [455.75, 694.25],
      [452.25, 452.25],
    ]);
  });

  test('the ratio rises and falls by its lognormal distribution', () => {
    const deviation = Math.sqrt((0.2 ** 2 + 0.27 ** 2 - 2 * 0.66 * 0.2 * 0.27) * YEARS);
    const middle = (0.27 ** 2 - 0.66 * 0.2 * 0.27) * YEARS - deviation ** 2 / 2;
    expect(bothWays([held(1, option('ZSH27/ZCH27', 'call', 2.2))], 'ZSH27')).toEqual(
      [-RARE, RARE].map((z) => Math.round(4000 * Math.exp(middle + z * deviation)) / 4),
    );
  });

  test('a book of several commodities also has each of them stressed alone', () => {
    const book = ['ZCH27', 'ZSH27'].map((id) => held(1, futures(id)));
    const names = (positions) => standardStresses(today, positions).map(({ name }) => name);
    expect(names(book.slice(0, 1))).toEqual(['Every price falls 7%', 'Every price rises 7%']);
    expect(names(book)).toEqual([
      'Soybeans ÷ Corn makes a 1-in-100 fall',
      'Soybeans ÷ Corn makes a 1-in-100 rise',
      'Every price falls 7%',
      'Every price rises 7%',
      'The price of corn alone falls 7%',
      'The price of corn alone rises 7%',
      'The price of soybeans alone falls 7%',
      'The price of soybeans alone rises 7%',
    ]);
    expect(stressed(book, /soybeans alone falls/).change).toBe(-3500);
  });
});

test('no position changes where a stress takes another position’s months', () => {
  const anyBook = fc.array(positionOf2011, { minLength: 1, maxLength: 3 });
  const date = '2011-01-12';
  const market = futuresMarket({ [date]: { ZCH11: 631, ZCN11: 644.25, ZWN11: 815 } });
  const snapshot = snapshotOf({ market, date });
  const property = fc.property(anyBook, anyBook, (book, others) => {
    const wider = standardStresses(snapshot, [...book, ...others]);
    const months = book.flatMap(({ instrument }) => contractsOf(instrument));
    const pricesUnder = ({ scenario }) => months.map(underScenario(snapshot, scenario).priceOf);
    for (const stress of standardStresses(snapshot, book)) {
      const same = wider.find(({ name }) => name === stress.name);
      expect(pricesUnder(same)).toEqual(pricesUnder(stress));
    }
  });
  fc.assert(property, { numRuns: 40 });
});
