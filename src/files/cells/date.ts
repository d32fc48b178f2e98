import { MONTH_NAMES } from '../../engine/calendar/date-names.ts';
import {
  addDays,
  fromDayNumber,
  type IsoDate,
  isoDate,
  parseIsoDate,
} from '../../engine/calendar/iso-date.ts';
import { fail, ok, type Result } from '../../engine/result.ts';
import { quoted, tidy } from './text.ts';

const EXCEL_EPOCH = isoDate('1899-12-30');
const SECONDS_PER_DAY = 86_400;
/** A two-digit year from 70 on is in the 1900s, as in old price histories. */
const CENTURY_TURNS = 70;

/** Seconds since 1970, or thousandths, millionths or billionths of one. */
export const UNIX_TIME = /^\d{10}(\d{3}){0,3}$/;
const TIME_OF_DAY = /(?:T|,? )\d{1,2}:\d\d.*$|;\d{6}$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const THREE_NUMBERS = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d\d|\d{4})$/;

/** A date among other words, as in a title. */
export const DATE_IN_TEXT =
  /\d{4}-\d\d-\d\d|\d\d?-\d\d?-\d{4}|\d\d?[/.]\d\d?[/.](\d{4}|\d\d)|[a-z]{3,9} \d\d?,? \d{4}|\d\d? [a-z]{3,9} \d{4}/i;

/** 1 for `Jan` or `January`. CME writes July as `JLY`. */
export function monthNamed(name: string): number | undefined {
  const wanted = name.toLowerCase().replace(/^jly$/, 'jul');
  const index = MONTH_NAMES.findIndex((month) => month.toLowerCase().startsWith(wanted));
  return wanted.length >= 3 && index >= 0 ? index + 1 : undefined;
}

/** Drops a timestamp's time of day. Its date is kept as written, whatever its time zone. */
const dayPart = (text: string): string => tidy(text).replace(TIME_OF_DAY, '').replace(WEEKDAY, '');

type Parts = readonly [year?: string, month?: string | number, day?: string];

function partsOf(text: string, dayFirst?: boolean): Parts | undefined {
  const yearFirst =
    /^(\d{4})([-/.]?)(\d\d)\2(\d\d)$/.exec(text) ?? /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(text);
  if (yearFirst) return [yearFirst[1], yearFirst[3], yearFirst[4]];

  const [, a, separator, b, year] = THREE_NUMBERS.exec(text) ?? [];
  if (year) return (dayFirst ?? separator === '.') ? [year, b, a] : [year, a, b];

  const monthFirst = /^([a-z]+)\.?[ -](\d\d?)(?:st|nd|rd|th)?,?[ -](\d\d|\d{4})$/i.exec(text);
  if (monthFirst) return [monthFirst[3], monthNamed(monthFirst[1] ?? ''), monthFirst[2]];
  const named = /^(\d\d?)(?:st|nd|rd|th|\.)?[ -]?([a-z]+)[.,]?[ -]?(\d\d|\d{4})$/i.exec(text);
  return named ? [named[3], monthNamed(named[2] ?? ''), named[1]] : undefined;
}

/** Without `dayFirst`, slashes mean month first (01/12/2011) and dots mean day first (12.01.2011). */
export function parseDate(text: string, dayFirst?: boolean): Result<IsoDate> {
  const day = dayPart(text);
  if (/^\d{5}([.,]\d+)?$/.test(day)) return ok(addDays(EXCEL_EPOCH, Number(day.slice(0, 5))));
  if (UNIX_TIME.test(day)) {
    return ok(fromDayNumber(Math.floor(Number(day.slice(0, 10)) / SECONDS_PER_DAY)));
  }
  const [year, month, dayOfMonth] = partsOf(day, dayFirst) ?? [];
  if (!year || !month || !dayOfMonth) {
    return fail(day ? `${quoted(text)} is not a date such as 2027-02-19.` : 'Enter a date.');
  }
  const century = Number(year) < CENTURY_TURNS ? '20' : '19';
  const twoDigits = [month, dayOfMonth].map((part) => String(part).padStart(2, '0'));
  return parseIsoDate([year.length === 2 ? century + year : year, ...twoDigits].join('-'));
}

export interface DateOrder {
  readonly dayFirst?: boolean;
  /** Whether the column could be read either way. */
  readonly assumed: boolean;
}

/** Decides from all of a column's dates whether the day or the month comes first. */
export function dateOrderOf(texts: Iterable<string>): DateOrder {
  const votes = { day: 0, month: 0 };
  let undecided: DateOrder = { assumed: false };
  for (const text of texts) {
    const [, a, separator, b] = THREE_NUMBERS.exec(dayPart(text)) ?? [];
    if (Number(a) > 12) votes.day += 1;
    else if (Number(b) > 12) votes.month += 1;
    else if (a && Number(a) !== Number(b))
      undecided = { dayFirst: separator === '.', assumed: true };
  }
  const { day, month } = votes;
  return day + month === 0 ? undecided : { dayFirst: day > month, assumed: day * month > 0 };
}

/** Whether a cell is a date that could not also be read as a quantity or a price. */
export function isDate(cell: string): boolean {
  const text = tidy(cell);
  return (/^20\d{6}$/.test(text) || !/^\d*[.,]?\d*$/.test(text)) && parseDate(text).ok;
}
