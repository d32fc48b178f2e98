import { type IsoDate, yearOf } from '../../engine/calendar/iso-date.ts';
import { type IsoMonth, parseContractMonth } from '../../engine/calendar/iso-month.ts';
import { fullYear } from '../../engine/contracts/contract.ts';
import { fail, type Result } from '../../engine/result.ts';
import { isDate, monthNamed, parseDate } from './date.ts';
import { tidy } from './text.ts';

/** A one-digit year is the first year that ends in that digit and is not before `date`. */
export function monthFrom(month: number, digits: string, date?: IsoDate): Result<IsoMonth> {
  let year = digits.length === 2 ? fullYear(Number(digits)) : Number(digits);
  if (digits.length === 1) {
    if (!date)
      return fail(
        'A one-digit year needs a date to tell its decade. Write the year with two digits.',
      );
    year = yearOf(date) + ((year - (yearOf(date) % 10) + 10) % 10);
  }
  return parseContractMonth(`${year}-${String(month).padStart(2, '0')}`);
}

/** `MAR 27`, `Mar-27`, `202703`, `20270300` or `2027-03-01`. Undefined for what does not look like a month. */
export function parseMonth(text: string, date?: IsoDate): Result<IsoMonth> | undefined {
  const [, name, digits] = /^([a-z]{3,9})\.?[ -]?'?(\d\d?|\d{4})$/i.exec(text) ?? [];
  const month = name && monthNamed(name);
  if (month && digits) return monthFrom(month, digits, date);

  const [, year, number] = /^(20\d\d)[-/]?(0[1-9]|1[0-2])(?:00)?$/.exec(text) ?? [];
  if (year) return monthFrom(Number(number), year);

  const day = parseDate(text);
  if (!day.ok) return undefined;
  // A spreadsheet turns “Mar 27” into the 27th of March, which loses the contract's year.
  return day.value.endsWith('-01')
    ? parseContractMonth(day.value.slice(0, 7))
    : fail(
        `${day.value} is a day, not a contract month. A spreadsheet may have turned the month into a date.`,
      );
}

export const isMonth = (cell: string): boolean =>
  !isDate(cell) && !/^\d{5}$/.test(cell) && parseMonth(tidy(cell))?.ok === true;
