import { expect, test } from 'vitest';
import { businessDaysIn } from '../calendar/business-days.ts';
import { held, snapshotOn } from '../testing/books.ts';
import { contract, dec, futures, futuresMarket } from '../testing/builders.ts';
import { valuedBook } from '../testing/valued-books.ts';
import { replayResults, stressResult, worstResult } from './stress-results.ts';

test('the book and the book with the draft face the same prices, and the worst is the shown one’s', () => {
  const today = snapshotOn('2026-12-21', futuresMarket({ '2026-12-21': { ZCH27: 452 } }));
  const [book, withDraft] = [2, -3].map(
    (lots) => valuedBook([held(lots, futures('ZCH27'))], today).valued,
  );
  const resultsOf = (books) =>
    [-10, 4].map((move) => {
      const scenario = { moves: new Map([[contract('ZCH27'), dec(move)]]) };
      return stressResult(today, { name: `${move}`, scenario }, books);
    });
  const both = resultsOf({ book, withDraft });
  expect(both.map((each) => [+each.book, +each.withDraft])).toEqual([
    [-1000, 1500],
    [400, -600],
  ]);
  expect(
    [resultsOf({ book }), both, both.slice(0, 1)].map((all) => worstResult(all)?.name),
  ).toEqual(['-10', '4', undefined]);
});

test('each book has its own bad days', () => {
  const dates = businessDaysIn('2026-09-01', '2026-12-21').slice(-60);
  const replayed = (changeOn) => dates.map((date, n) => ({ date, change: dec(changeOn(n)) }));
  const book = replayed((n) => -n);
  const figures = (books) =>
    replayResults(books).map((each) => [each.name, Number(each.book), each.withDraft?.toNumber()]);
  expect(figures({ book })).toEqual([
    ['Worst day in your prices: Mon 21 Dec 2026', -59, undefined],
    ['Worst 1 in 20 of your last 60 days', -57, undefined],
  ]);
  expect(figures({ book, withDraft: replayed((n) => n - 100) })).toEqual([
    ['Worst day in your prices', -59, -100],
    ['Worst 1 in 20 of your last 60 days', -57, -98],
  ]);
  expect(figures({ book: [] })).toEqual([]);
});
