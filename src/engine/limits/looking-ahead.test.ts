import { expect, test } from 'vitest';
import { deskOn, held } from '../testing/books.ts';
import { futures, futuresMarket, on, option } from '../testing/builders.ts';
import { breakingMoves } from './breaking-moves.ts';
import { countLines, linesOf } from './check-book.ts';
import { timelineOf } from './timeline.ts';

const RULES = on('2026-12-21');
const DESK = deskOn(RULES.date, futuresMarket({ [RULES.date]: { ZCH27: 452, ZCK27: 460 } }), {
  vol: 9,
});
const calls = (lots, strike, extra) => held(lots, option('ZCH27-ZCK27', 'call', strike), extra);
function finished(work) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

const moves = (book) => finished(breakingMoves(countLines(linesOf(book), DESK), DESK, RULES));
const timeline = (book) => finished(timelineOf(linesOf(book), DESK, RULES));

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
