import { describe, expect, test } from 'vitest';
import { businessDaysIn } from '../calendar/business-days.ts';
import { range } from '../collections.ts';
import { held, snapshotOn } from '../testing/books.ts';
import { futures, futuresMarket, on, option, standardOption } from '../testing/builders.ts';
import { underScenario } from '../valuation/scenario.ts';
import { breakingMove, optionUnderlyings } from './breaking-moves.ts';
import { checkBook } from './check-book.ts';
import { isOver } from './headroom.ts';
import { linesOf } from './lines.ts';
import { timelineOf } from './timeline.ts';

const RULES = on('2026-12-21');
const SNAPSHOT = snapshotOn(
  RULES.date,
  futuresMarket({ [RULES.date]: { ZCH27: 452, ZCK27: 460 } }),
  {
    vol: 9,
  },
);
const calls = (lots, strike, extra) => held(lots, option('ZCH27-ZCK27', 'call', strike), extra);

function moves(book, snapshot = SNAPSHOT, rules = RULES) {
  const check = checkBook(linesOf(book), snapshot, rules);
  return optionUnderlyings(check).map((of) => breakingMove(of, check, snapshot));
}
const timeline = (book, snapshot = SNAPSHOT) => timelineOf(linesOf(book), snapshot, RULES);
const isOverAt = (book, snapshot) => checkBook(linesOf(book), snapshot, RULES).rows.some(isOver);

test.each([{}, { delta: 0.5 }])(
  '100,000 calls at the money go over once delta passes 0.578, with %j',
  (own) => {
    // That is 0.197 standard deviations of 3.65¢, or 0.72¢, and the next tick is 0.75¢ up.
    const [{ up, down }] = moves([calls(100000, -8, own)]);
    expect([Number(up.at), up.row.contract.id, down]).toEqual([-7.25, 'ZCH27', undefined]);
  },
);

test('no move can put a small book over', () => {
  expect(moves([calls(100, -8)])).toMatchObject([{ up: undefined, down: undefined }]);
});

test('options in the money become futures, which are over once their month is spot', () => {
  const { days, firstOver } = timeline([calls(2000, -10), calls(500, 0)]);
  expect(days[0].date).toBe('2027-02-19');
  expect(days[0].expiring.map(({ ending }) => ending)).toEqual(['futures', 'lapses']);
  expect([firstOver.date, Number(firstOver.tightest.headroom)]).toEqual(['2027-02-25', -800]);
});

test('a delta that drifts up can put the book over between two events', () => {
  // 80,000 × Φ(2 ÷ 9√t) passes 57,800 at t = 51.7 days, so with 51 left.
  expect(timeline([calls(80000, -10)]).firstOver.date).toBe('2026-12-30');
});

test('a book within the spot limit is never over', () => {
  expect(timeline([held(1200, futures('ZCH27'))]).firstOver).toBeUndefined();
});

test('ratio calls in the money are over at their last close, though they then pay cash', () => {
  const snapshot = snapshotOn(
    RULES.date,
    futuresMarket({ [RULES.date]: { ZSH27: 1090, ZCH27: 452.25 } }),
  );
  const { firstOver, staysWithin } = timeline(
    [held(70000, option('ZSH27/ZCH27', 'call', 2.4))],
    snapshot,
  );
  expect([firstOver.date, firstOver.when, staysWithin]).toEqual(['2027-02-19', 'close', false]);
  expect(firstOver.expiring.map(({ ending }) => ending)).toEqual(['cash']);
});

describe('call spreads whose delta peaks between their strikes', () => {
  const book = [held(-55000, futures('ZCK27')), calls(15000, -7), calls(-15000, -5)];
  const at = (first, vol) =>
    snapshotOn(RULES.date, futuresMarket({ [RULES.date]: { ZCH27: first, ZCK27: 460.75 } }), {
      vol,
    });

  test('the timeline gives the first day on which the check says over', () => {
    const today = at(452.25, 9);
    const firstDay = businessDaysIn(RULES.date, '2027-02-19').find((date) =>
      isOverAt(book, underScenario(today, { date })),
    );
    expect(firstDay > RULES.date && firstDay < '2027-02-19').toBe(true);
    expect(timeline(book, today).firstOver.date).toBe(firstDay);
  });

  test.each([
    ['up', 430, 0.25],
    ['down', 480, -0.25],
  ])(
    'the search finds the nearest tick going %s, however narrow the breach',
    (side, first, tick) => {
      const firstLeg = range(1, 200)
        .map((ticks) => first + tick * ticks)
        .find((price) => isOverAt(book, at(price, 10)));
      expect(Number(moves(book, at(first, 10))[0][side].at)).toBe(firstLeg - 460.75);
    },
  );
});

test('a standard option is moved by its future, and the ratio option by the ratio', () => {
  const prices = { ZCH27: 452, ZSH27: 1000 };
  const at = (moved) =>
    snapshotOn(RULES.date, futuresMarket({ [RULES.date]: { ...prices, ...moved } }));
  const puts = [held(100000, standardOption('ZCH27', 'put', 430))];
  const ratioCalls = [held(70000, option('ZSH27/ZCH27', 'call', 2.4))];

  const [{ down, up }] = moves(puts, at({}));
  expect([0.25, 0].map((more) => isOverAt(puts, at({ ZCH27: down.at.plus(more) })))).toEqual([
    false,
    true,
  ]);
  expect(up).toBeUndefined();
  const ratio = moves(ratioCalls, at({}))[0].up.at;
  expect(
    [-0.001, 0].map((more) => isOverAt(ratioCalls, at({ ZSH27: ratio.plus(more).times(452) }))),
  ).toEqual([false, true]);
});

test('a limit that is already passed is no breaking move', () => {
  expect(moves([held(60000, futures('ZCH27')), calls(100, -8)])).toMatchObject([
    { up: undefined, down: undefined },
  ]);
});

test('the timeline lists each expiry and spot month once, without what is flat or expired', () => {
  const book = [calls(10, -10), calls(0, -9), held(5, option('ZCZ26-ZCH27', 'call', -20))];
  const { days, staysWithin } = timeline(book);
  expect(
    days.map(({ date, expiring, becomeSpot, when }) => [
      date,
      expiring.length,
      becomeSpot.map(({ id }) => id),
      when,
    ]),
  ).toEqual([
    ['2027-02-19', 1, [], 'after-exercise'],
    ['2027-02-25', 0, ['ZCH27'], 'close'],
    ['2027-04-29', 0, ['ZCK27'], 'close'],
  ]);
  expect(staysWithin).toBe(true);
});

test('without prices the timeline does not say that a large book stays within', () => {
  const { firstOver, staysWithin } = timeline([calls(100000, 60)], snapshotOn(RULES.date));
  expect([firstOver, staysWithin]).toEqual([undefined, false]);
});

test('the search goes as far as a third of a price, and three times it', () => {
  // At so low a volatility, delta passes 0.578 within a few cents of the strike.
  const breaksAt = (right, strike) => {
    const [{ up, down }] = moves([held(100000, option('ZCH27-ZCK27', right, strike))]);
    return (up ?? down)?.at.toNumber();
  };
  // The first leg's 452 becomes 150.67 at a spread of −309.33, and 1,356 at one of 896.
  expect([breaksAt('put', -305), breaksAt('put', -312)]).toEqual([-305.75, undefined]);
  expect([breaksAt('call', 890), breaksAt('call', 900)]).toEqual([890.75, undefined]);
});

test('a day between events on which the book is first over takes its place among them', () => {
  const { days } = timeline([calls(80000, -10)]);
  expect(days.map(({ date }) => date).slice(0, 2)).toEqual(['2026-12-30', '2027-02-19']);
});

test('lots that count only once exercised put the book over that evening', () => {
  // The rows' own delta of 0.1 keeps them within today. Both calls then become futures.
  const snapshot = snapshotOn(
    '2027-02-19',
    futuresMarket({ '2027-02-19': { ZCH27: 452, ZCK27: 460 } }),
  );
  const book = [calls(60000, -10, { delta: 0.1 })];
  const { firstOver } = timelineOf(linesOf(book), snapshot, on('2027-02-19'));
  expect([firstOver.date, firstOver.when, Number(firstOver.tightest.headroom)]).toEqual([
    '2027-02-19',
    'after-exercise',
    -2200,
  ]);
});

test('a spot month that began before the trade date is no coming event', () => {
  const snapshot = snapshotOn('2027-03-01');
  const book = linesOf([held(10, futures('ZCH27'))]);
  expect(timelineOf(book, snapshot, on('2027-03-01')).days).toEqual([]);
});
