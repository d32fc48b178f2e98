import { describe, expect, test } from 'vitest';
import { dec, futuresMarket, numbers, series } from '../testing/builders.ts';
import { recordOf } from './price-record.ts';
import { quartilesByDay, quartilesOf, rankAmong } from './seasonal-range.ts';
import { seasonalHistory } from './seasons.ts';

/** On 21 December 2026, March–May corn has 60 days left. */
const earlierYears = (prices, id = 'ZCH27-ZCK27') =>
  seasonalHistory(recordOf(futuresMarket(prices), '2026-12-21'), series(id)).earlier;

describe('an earlier year', () => {
  test('runs from as many days before its own expiry as are left now, and needs both ends', () => {
    const years = earlierYears({
      '2025-12-19': { ZCH26: 400, ZCK26: 420 },
      '2025-12-22': { ZCH26: 400, ZCK26: 408 },
      '2026-01-15': { ZCH26: 400, ZCK26: 415 },
      '2026-02-20': { ZCH26: 410, ZCK26: 422.75 },
      '2026-02-23': { ZCH26: 410, ZCK26: 440 },
      // This year has no end.
      '2024-12-23': { ZCH25: 400, ZCK25: 405 },
      // This year is two days late at the start, and one day early at the end.
      '2023-12-27': { ZCH24: 400, ZCK24: 410 },
      '2024-02-22': { ZCH24: 400, ZCK24: 407 },
      // This year has no start.
      '2023-02-24': { ZCH23: 400, ZCK23: 405 },
    });
    expect(
      years.map(({ year, atThisPoint, toExpiry }) => [
        year,
        atThisPoint?.date,
        toExpiry && [toExpiry.end.date, ...numbers([toExpiry.move, toExpiry.low, toExpiry.high])],
      ]),
    ).toEqual([
      [2026, '2025-12-22', ['2026-02-20', -4.75, -15, -8]],
      [2025, '2024-12-23', undefined],
      [2024, '2023-12-27', ['2024-02-22', 3, -10, -7]],
      [2023, undefined, undefined],
    ]);
    expect(years[0].toExpiry.hasGaps).toBe(true);
  });

  // The options of March 2026 expired on 20 February, so 60 days were left on Monday 22 December.
  test.each([
    [['2025-12-18', '2025-12-23'], '2025-12-18'],
    [['2025-12-17', '2025-12-23'], '2025-12-23'],
    [['2025-12-17', '2025-12-26'], '2025-12-26'],
    [['2025-12-17', '2025-12-29'], undefined],
  ])('with prices on %s stands at %s', (dates, expected) => {
    const [year] = earlierYears(
      Object.fromEntries(dates.map((date) => [date, { ZCH26: 400, ZCK26: 410 }])),
    );
    expect(year.atThisPoint?.date).toBe(expected);
  });

  test('that has no prices is kept, to be named, between two that have', () => {
    const years = earlierYears({ '2023-12-26': { ZCH24: 400, ZCK24: 410 } });
    expect(years.map(({ year, days }) => [year, days.length])).toEqual([
      [2026, 0],
      [2025, 0],
      [2024, 1],
    ]);
  });

  test('has no move while its own options still trade', () => {
    const [year] = earlierYears(
      {
        '2025-12-15': { ZCH27: 400, ZCK27: 410 },
        '2026-12-21': { ZCH27: 400, ZCK27: 412 },
      },
      'ZCH28-ZCK28',
    );
    expect([Number(year.atThisPoint.underlying), year.toExpiry]).toEqual([-10, undefined]);
  });
});

test('quartiles are those of a spreadsheet', () => {
  // This is the example that Excel's manual gives for QUARTILE.
  const { lower, median, upper } = quartilesOf([1, 2, 4, 7, 8, 9, 10, 12].map(dec));
  expect(numbers([lower, median, upper])).toEqual([3.5, 7.5, 9.25]);
});

test('a tie with an earlier year is neither above nor below it', () => {
  expect(rankAmong([-3, -2, -2, 5].map(dec), dec(-2))).toEqual({ above: 1, below: 1, years: 4 });
});

test.each([
  [2, 0, false],
  [3, 3, true],
  [3, 4, false],
])('with %i years priced and %i not, a median is drawn: %s', (priced, unpriced, isDrawn) => {
  const years = [...Array(priced).fill(new Map([[0, dec(1)]])), ...Array(unpriced).fill(new Map())];
  expect(quartilesByDay(years, 0)).toHaveLength(isDrawn ? 1 : 0);
});
