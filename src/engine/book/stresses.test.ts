import { describe, expect, test } from 'vitest';
import { businessDaysIn } from '../calendar/business-days.ts';
import { held, snapshotOn } from '../testing/books.ts';
import { contract, dec, futures, futuresMarket, option, spread } from '../testing/builders.ts';
import { valuedBook } from '../testing/valued-books.ts';
import { underScenario } from '../valuation/scenario.ts';
import { changeByMove, gridAxes } from './curve-move.ts';
import { badDays, priceRecord, replayDay } from './replay.ts';
import { totalChangeIn } from './scenario-change.ts';
import { standardStresses } from './stresses.ts';

const TODAY = '2026-12-21';
const PRICES = { ZCH27: 452.25, ZCK27: 460.75, ZCN27: 468, ZSH27: 1000, ZWH27: 550 };
const today = snapshotOn(TODAY, futuresMarket({ [TODAY]: PRICES }), { vol: 14 }, 0.04);

function stressed(positions, name, snapshot = today) {
  const stress = standardStresses(snapshot, positions).find((each) => name.test(each.name));
  const { valued } = valuedBook(positions, snapshot);
  const moved = underScenario(snapshot, stress.scenario);
  return { ...stress, moved, change: totalChangeIn(moved, valued).toNumber() };
}

test('the grid moves the nearest month, and each spread on the way to a later one', () => {
  const book = [held(-10, futures('ZCH27')), held(6, futures('ZCN27')), held(1, futures('ZSH27'))];
  const curve = [contract('ZCH27'), contract('ZCN27')];
  const { levels, spreads } = gridAxes(today, curve[0]);
  const { valued } = valuedBook(book, today);
  const grid = levels.map((level) =>
    spreads.map((spread) =>
      changeByMove(today, valued, curve, { level, spread, days: 0, volScale: 1 }),
    ),
  );
  expect([levels.map(Number), spreads.map(Number)]).toEqual([
    [60, 30, 15, 0, -15, -30, -60],
    [-12, -8, -4, 0, 4, 8, 12],
  ]);
  // July is two spreads from March.
  const expected = levels.map((level) =>
    spreads.map((rise) => 50 * (-10 * level + 6 * (level - 2 * rise)) + 0),
  );
  expect(grid.map((row) => row.map(Number))).toEqual(expected);
});

test('days pass for the commodities that the grid does not move', () => {
  const call = held(10, option('ZCH27-ZCK27', 'call', 0));
  const { valued } = valuedBook([call, held(1, futures('ZSH27'))], today);
  const move = { level: dec(0), spread: dec(0), days: 60, volScale: 1 };
  expect(changeByMove(today, valued, [contract('ZSH27')], move).toNumber()).toBe(
    -10 * valued[0].lot.dollars.toNumber(),
  );
});

describe('stresses', () => {
  test('full carry is reached by the later month', () => {
    const carry = today.pricingOf(spread('ZCH27-ZCK27').series).carry.amount.toNumber();
    const { moved, change } = stressed([held(10, spread('ZCH27-ZCK27'))], /full carry/);
    expect(moved.priceOf(contract('ZCH27')).price.toNumber()).toBe(452.25);
    expect(change).toBe(-10 * 50 * (Math.round(carry * 4) / 4 - 8.5));
  });

  test('prices move by 7% of their own', () => {
    expect(stressed([held(2, futures('ZSH27'))], /falls 7%/).change).toBe(-7000);
    expect(stressed([held(2, futures('ZSH27'))], /rises 7%/).change).toBe(7000);
  });
});

describe('replaying the user’s days', () => {
  const dates = businessDaysIn('2026-06-01', TODAY);
  /** On day n of the run, March falls by n ticks and May stays. */
  function replayed(count, change = (prices) => prices) {
    const days = dates
      .slice(-count)
      .map((date, n) => [date, { ZCH27: dec(1500).minus((n * (n + 1)) / 8), ZCK27: 460 }]);
    const snapshot = snapshotOn(TODAY, futuresMarket(Object.fromEntries(change(days))));
    const { valued } = valuedBook([held(2, spread('ZCH27-ZCK27'))], snapshot);
    const record = priceRecord(snapshot, valued);
    const changes = record.days.map((day) => replayDay(snapshot, valued, day));
    return { count: changes.length, pricedDays: record.pricedDays, ...badDays(changes) };
  }

  test('gives the worst day, and the fourth worst of 80', () => {
    const { count, worst, oneIn20 } = replayed(81);
    expect([count, worst.date, worst.change.toNumber(), oneIn20.change.toNumber()]).toEqual([
      80,
      TODAY,
      -25 * 80,
      -25 * 77,
    ]);
  });

  test('takes 60 days', () => {
    expect(replayed(60).count).toBe(59);
    expect(replayed(59)).toEqual({ count: 0, pricedDays: 59 });
  });

  test('never takes the move across a gap for one day’s', () => {
    const { count, worst } = replayed(81, (days) => days.toSpliced(70, 5));
    expect([count, worst.change.toNumber()]).toEqual([74, -25 * 80]);
  });
});
