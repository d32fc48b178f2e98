import type { Brand } from '../brand.ts';
import { fail, ok, type Result } from '../result.ts';
import { dateOf, type IsoDate, yearOf } from './iso-date.ts';

/** A calendar month, `2027-03`. */
export type IsoMonth = Brand<string, 'IsoMonth'>;

/** The hundred years that a symbol's two-digit year can mean: `08` is 2008, and `07` is 2107. */
export const CONTRACT_YEARS = { first: 2008, last: 2107 } as const;

export const monthOf = (date: IsoDate): IsoMonth => date.slice(0, 7) as IsoMonth;

export const monthIn = (year: number, month: number): IsoMonth => monthOf(dateOf(year, month, 1));

/** 1 for January. */
export const monthNumber = (month: IsoMonth): number => Number(month.slice(5, 7));

export const addMonths = (month: IsoMonth, count: number): IsoMonth =>
  monthIn(yearOf(month), monthNumber(month) + count);

export const monthsBetween = (from: IsoMonth, to: IsoMonth): number =>
  12 * (yearOf(to) - yearOf(from)) + monthNumber(to) - monthNumber(from);

export const dayIn = (month: IsoMonth, day: number): IsoDate =>
  dateOf(yearOf(month), monthNumber(month), day);

export function parseContractMonth(text: string): Result<IsoMonth> {
  if (!/^\d{4}-(0[1-9]|1[0-2])$/.test(text)) {
    return fail(`“${text}” is not a month such as 2027-03.`);
  }
  const { first, last } = CONTRACT_YEARS;
  return yearOf(text) < first || yearOf(text) > last
    ? fail(`Contract months run from ${first} through ${last}, and ${text} is outside them.`)
    : ok(text as IsoMonth);
}
