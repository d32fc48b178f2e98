import { holidayOn } from './holidays.ts';
import { addDays, WEEKDAY, weekdayOf, type IsoDate } from './iso-date.ts';

export function isBusinessDay(date: IsoDate): boolean {
  const weekday = weekdayOf(date);
  return weekday !== WEEKDAY.saturday && weekday !== WEEKDAY.sunday && !holidayOn(date);
}

/** The `count`th business day after a date, or before it if negative. */
export function addBusinessDays(date: IsoDate, count: number): IsoDate {
  let day = date;
  for (let left = Math.abs(count); left > 0;) {
    day = addDays(day, Math.sign(count));
    if (isBusinessDay(day)) left -= 1;
  }
  return day;
}

export const businessDayOnOrBefore = (date: IsoDate): IsoDate =>
  isBusinessDay(date) ? date : addBusinessDays(date, -1);

/** The business days from `from` through `to`. */
export function businessDaysIn(from: IsoDate, to: IsoDate): IsoDate[] {
  const days = [];
  for (let day = from; day <= to; day = addDays(day, 1)) if (isBusinessDay(day)) days.push(day);
  return days;
}
