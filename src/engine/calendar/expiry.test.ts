import { expect, test } from 'vitest';
import { referenceRows } from '../testing/reference.ts';
import { expiryOf, expirySteps } from './expiry.ts';
import { futuresDates } from './futures-dates.ts';

test.each([
  ['2027-03', '2027-02-19', 'Friday the 26th is the last business day'],
  ['2027-01', '2026-12-24', 'the Friday is Christmas'],
  ['2011-05', '2011-04-21', 'the Friday is Good Friday'],
  ['2016-11', '2016-10-21', 'the month ends one business day after the 28th'],
  ['2020-01', '2019-12-27', 'the month ends two business days after'],
])('%s expires on %s, as %s', (month, expiry) => {
  expect(expiryOf(month)).toBe(expiry);
});

test.each(referenceRows('expiries-reported'))('$option_month expired as reported', (row) => {
  expect(expiryOf(row.option_month)).toBe(row.expiry);
});

test.each(referenceRows('futures-dates-published'))(
  '$contract_month has its published dates',
  (row) => {
    const { firstNotice, lastTrade } = futuresDates(row.contract_month);
    expect([firstNotice, lastTrade]).toEqual([
      row.first_notice ?? firstNotice,
      row.last_trade ?? lastTrade,
    ]);
  },
);

test('the steps name the holiday that moved an expiry', () => {
  expect(expirySteps('2011-05')).toMatchObject({ friday: '2011-04-22', closedFor: 'Good Friday' });
});

test('a month is spot from the business day before first notice', () => {
  expect(futuresDates('2027-03').spotFrom).toBe('2027-02-25');
});
