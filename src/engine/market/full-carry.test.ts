import { describe, expect, test } from 'vitest';
import { businessDaysIn } from '../calendar/business-days.ts';
import { COMMODITIES } from '../contracts/commodities.ts';
import { CENTS_PER_BUSHEL } from '../contracts/quotation.ts';
import { dec, futuresMarket, series } from '../testing/builders.ts';
import { snapshotOf } from '../valuation/snapshot.ts';
import { carryWorking } from './carry-working.ts';
import { carryWords, unconfirmedIn } from './full-carry.ts';
import { interestRateOn } from './interest-rates.ts';
import { storageRateFor } from './storage-rates.ts';
import { isReviewed, reviewsOpenedBy, storageReview } from './storage-review.ts';

const carryOn = (date, id, first, second, own) => {
  const pair = series(id);
  const market = futuresMarket({ [date]: { [pair.first.id]: first, [pair.second.id]: second } });
  return snapshotOf({ market, date, ...own }).pricingOf(pair).carry;
};

test('full carry over 63 days at 5.88% and 0.265¢ is 21.349¢, of which −8’4 is 40%', () => {
  const carry = carryOn('2026-12-21', 'ZCH27-ZCK27', 452.25, 460.75);
  expect([carry.days, carry.amount.toFixed(3), carryWords(carry)]).toEqual([63, '21.349', '40%']);
  expect(unconfirmedIn(carry)).toEqual(['No interest rate is on record for Q4 2026.']);
  expect(carryWorking(carry, CENTS_PER_BUSHEL)[3].sum).toBe(
    '63 × (5.88% ÷ 360 × 452.25 + 0.265) = 21.35¢',
  );
});

test('the user’s own rates win', () => {
  const carry = carryOn('2026-12-21', 'ZCH27-ZCK27', 360, 370, {
    rate: 0.0775,
    storage: { corn: dec(0.4) },
  });
  expect([Number(carry.amount), unconfirmedIn(carry)]).toEqual([63 * 0.5, []]);
});

test.each([
  ['2008-03-31', 0.0318],
  ['2011-01-12', 0.0016],
  ['2024-07-01', 0.0526],
  ['2031-01-02', 0.0363],
])('the interest rate of %s is its quarter’s, or the last one known', (date, rate) => {
  expect(interestRateOn(date).value).toBe(rate);
});

test.each([
  ['ZWN24-ZWU24', 0.265, false],
  ['ZWH24-ZWK24', 0.165, false],
  // 61 days at 0.165¢, then 61 at 0.265¢.
  ['ZWH24-ZWN24', 0.215, false],
  ['ZWZ26-ZWH27', 0.265, false],
  ['ZWH27-ZWK27', 0.265, true],
  ['KEU26-KEZ26', 0.165, false],
  ['ZCU19-ZCZ19', 0.165, true],
  ['ZCZ19-ZCH20', 0.265, false],
  ['ZSX19-ZSF20', 0.265, false],
  ['ZLH27-ZLK27', 0.005, true],
  ['ZMH11-ZMK11', 0.07, true],
])('%s is carried at %s a day', (id, rate, isUnconfirmed) => {
  const { value, unconfirmed } = storageRateFor(series(id));
  expect([Number(value), !!unconfirmed]).toEqual([rate, isUnconfirmed]);
});

describe('the storage review', () => {
  /** Prices on the window's first days, at these shares of full carry. */
  function review(id, [from, date], fullCarryAt600, shares) {
    const pair = series(id);
    const days = businessDaysIn(from, date).flatMap((day, index) =>
      shares[index] === undefined
        ? []
        : [[day, { [pair.first.id]: 600, [pair.second.id]: 600 + shares[index] * fullCarryAt600 }]],
    );
    return storageReview(futuresMarket(Object.fromEntries(days)), pair, date);
  }
  const marchMay27 = (date, shares) =>
    review('ZWH27-ZWK27', ['2026-12-21', date], 63 * ((0.0588 * 600) / 360 + 0.265), shares);

  test('counts the days, and says what the rest must average', () => {
    const result = marchMay27('2026-12-29', [0.6, 0.7, undefined, 0.8, 0.7]);
    // The window has 41 business days, and 29 December has no prices yet.
    expect(result).toMatchObject({
      from: '2026-12-21',
      to: '2027-02-19',
      effective: '2027-03-19',
      missing: 1,
      remaining: 36,
      outcome: 'stays',
    });
    expect(result.average).toBeCloseTo(0.7, 10);
    expect(result.needed.toRaise).toBeCloseTo((0.8 * 41 - 0.7 * 5) / 36, 10);
  });

  test.each([
    [[0.82], 'rises'],
    [[0.795], 'too-close'],
    [[0.3], 'stays'],
    [[0.9, undefined, 0.9], 'too-close'],
    [[], undefined],
  ])('at %j, with the rate at its minimum, it is %s', (shares, outcome) => {
    expect(marchMay27(shares.length > 1 ? '2026-12-23' : '2026-12-21', shares).outcome).toBe(
      outcome,
    );
  });

  test('goes by the rate in force when its window opens, which could still fall in March 2026', () => {
    const result = review(
      'ZWH26-ZWK26',
      ['2025-12-19', '2025-12-22'],
      60 * ((0.0615 * 600) / 360 + 0.265),
      [0.45, 0.46],
    );
    expect([result.average.toFixed(3), result.outcome, Number(result.lowered)]).toEqual([
      '0.455',
      'falls',
      0.165,
    ]);
  });

  test('is of consecutive months of either wheat, from when each began', () => {
    const ids = [
      'ZWN10-ZWU10',
      'KEH18-KEK18',
      'ZWK10-ZWN10',
      'KEZ17-KEH18',
      'ZWN27-ZWZ27',
      'ZCH27-ZCK27',
      'ZWH27-ZCH27',
    ];
    expect(ids.filter((id) => isReviewed(series(id)))).toEqual(ids.slice(0, 2));
    expect(
      ['2026-12-18', '2026-12-21'].map((date) => reviewsOpenedBy(COMMODITIES.wheat, date)[0].id),
    ).toEqual(['ZWZ26-ZWH27', 'ZWH27-ZWK27']);
  });
});
