import type { Brand } from '../brand.ts';
import { fail, ok, type Result, unwrap } from '../result.ts';

/** A calendar day, `2027-02-19`. It has no time zone, and sorts as text. */
export type IsoDate = Brand<string, 'IsoDate'>;

export const WEEKDAY = { sunday: 0, monday: 1, thursday: 4, friday: 5, saturday: 6 } as const;

export const DAYS_PER_YEAR = 365;
const MS_PER_DAY = 86_400_000;

/** Days since 1970-01-01. */
export const dayNumber = (date: IsoDate): number => Date.parse(date) / MS_PER_DAY;

export const fromDayNumber = (day: number): IsoDate =>
  new Date(day * MS_PER_DAY).toISOString().slice(0, 10) as IsoDate;

/** A day or month that is out of range carries over, so day 0 is the last day of the month before. */
export const dateOf = (year: number, month: number, day: number): IsoDate =>
  fromDayNumber(Date.UTC(year, month - 1, day) / MS_PER_DAY);

export function parseIsoDate(text: string): Result<IsoDate> {
  const match = /^([1-9]\d{3})-(\d\d)-(\d\d)$/.exec(text);
  if (!match) return fail(`“${text}” is not a date such as 2027-02-19.`);
  const date = dateOf(Number(match[1]), Number(match[2]), Number(match[3]));
  return date === text ? ok(date) : fail(`There is no such day as ${text}.`);
}

/** Throws for a bad date, so it is only for dates that are written in our own code. */
export const isoDate = (text: string): IsoDate => unwrap(parseIsoDate(text), 'date');

export const yearOf = (date: string): number => Number(date.slice(0, 4));

export const addDays = (date: IsoDate, days: number): IsoDate =>
  fromDayNumber(dayNumber(date) + days);

export const daysBetween = (from: IsoDate, to: IsoDate): number => dayNumber(to) - dayNumber(from);

export const weekdayOf = (date: IsoDate): number => new Date(date).getUTCDay();

export const weekdayOnOrBefore = (date: IsoDate, weekday: number): IsoDate =>
  addDays(date, -((weekdayOf(date) - weekday + 7) % 7));
