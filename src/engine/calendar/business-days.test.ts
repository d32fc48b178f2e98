import { expect, test } from 'vitest';
import { businessDaysIn, isBusinessDay } from './business-days.ts';
import { tradeDateOn } from './trade-date.ts';

test.each([
  ['2027-01-18', 'Martin Luther King Day'],
  ['2027-02-15', 'Presidents Day'],
  ['2027-03-26', 'Good Friday'],
  ['2027-05-31', 'Memorial Day'],
  ['2022-06-20', 'a Sunday Juneteenth'],
  ['2026-07-03', 'a Saturday Independence Day'],
  ['2026-09-07', 'Labor Day'],
  ['2026-11-26', 'Thanksgiving'],
  ['2021-12-24', 'a Saturday Christmas'],
  ['2023-01-02', 'a Sunday New Year'],
])('%s is closed for %s', (date) => {
  expect(isBusinessDay(date)).toBe(false);
});

test.each(['2021-12-31', '2021-06-18', '2012-10-29', '2012-10-30', '2018-12-05', '2025-01-09'])(
  '%s was open',
  (date) => {
    expect(isBusinessDay(date)).toBe(true);
  },
);

test('2027 has 261 weekdays, less ten holidays', () => {
  expect(businessDaysIn('2027-01-01', '2027-12-31')).toHaveLength(251);
});

test('a closed day stands for the last open one, and a far one is refused with the range', () => {
  expect(tradeDateOn('2026-12-27').value).toBe('2026-12-24');
  expect(tradeDateOn('2009-05-29').error).toMatch(/2009-06-01 through 2099-12-31/);
});
