import { daysBetween, type IsoDate, weekdayOf, yearOf } from './iso-date.ts';
import { type IsoMonth, monthNumber, monthOf } from './iso-month.ts';

// Written out, since Intl's abbreviations differ between browsers ("Sep", "Sept").
// prettier-ignore
export const MONTH_NAMES = [
  'January', 'February', 'March', 'April', 'May', 'June',
  'July', 'August', 'September', 'October', 'November', 'December',
] as const;
export const WEEKDAY_NAMES = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'] as const;

/** `March` for 3. */
export const monthName = (number: number): string => MONTH_NAMES[number - 1] ?? '';

/** `Mar` */
export const shortMonth = (month: IsoMonth): string => monthName(monthNumber(month)).slice(0, 3);

/** `Mar 27` */
export const formatMonth = (month: IsoMonth): string => `${shortMonth(month)} ${month.slice(2, 4)}`;

/** `Mar 2027`, for a table. */
export const shortMonthAndYear = (month: IsoMonth): string =>
  `${shortMonth(month)} ${month.slice(0, 4)}`;

/** `March 2027`, which cannot be read as a day of the month. */
export const monthAndYear = (month: IsoMonth): string =>
  `${monthName(monthNumber(month))} ${month.slice(0, 4)}`;

/** `19 Feb` */
export const formatDayAndMonth = (date: IsoDate): string =>
  `${Number(date.slice(8))} ${shortMonth(monthOf(date))}`;

/** `19 Feb 2027` */
export const formatDate = (date: IsoDate): string => `${formatDayAndMonth(date)} ${yearOf(date)}`;

/** A date that is at most this many days old is clear without its year. */
const MOST_DAYS_WITHOUT_YEAR = 90;

/** `19 Feb`, with its year only if it is long before `today`. */
export const formatRecentDate = (date: IsoDate, today: IsoDate): string =>
  daysBetween(date, today) > MOST_DAYS_WITHOUT_YEAR ? formatDate(date) : formatDayAndMonth(date);

/** `Fri 19 Feb 2027` */
export const formatDay = (date: IsoDate): string =>
  `${WEEKDAY_NAMES[weekdayOf(date)] ?? ''} ${formatDate(date)}`;

/** The first and last of each unbroken run of years, the earliest first. */
export function yearRuns(years: readonly number[]): [first: number, last: number][] {
  const sorted = years.toSorted((a, b) => a - b);
  const lasts = sorted.filter((year) => !years.includes(year + 1));
  return sorted
    .filter((year) => !years.includes(year - 1))
    .map((first, index) => [first, lasts[index] ?? first]);
}

/** `2012 to 2014, 2022` */
export const formatYears = (years: readonly number[]): string =>
  yearRuns(years)
    .map(([first, last]) => (first === last ? first : `${first} to ${last}`))
    .join(', ');
