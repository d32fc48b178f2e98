import { dayNumber, type IsoDate } from '../calendar/iso-date.ts';

export const CHICAGO = 'America/Chicago';

/** Rule 02.A says 6:00 p.m. in Chicago. A later CME specification says 5:30. */
const NOTICE_HOUR = 18;
const MS_PER_HOUR = 3_600_000;
const STANDARD_OFFSET_HOURS = 6;

export const LATE_CORRECTION_GROUNDS = [
  'a clerical error',
  'an unreconciled trade',
  'a failure of communication before the deadline',
] as const;

const chicagoHour = new Intl.DateTimeFormat('en-US', {
  timeZone: CHICAGO,
  hour: 'numeric',
  hourCycle: 'h23',
});

/** When exercise notices are due, in milliseconds since 1970. */
export function noticeDeadline(expiry: IsoDate): number {
  const inWinter = (dayNumber(expiry) * 24 + NOTICE_HOUR + STANDARD_OFFSET_HOURS) * MS_PER_HOUR;
  return inWinter - (Number(chicagoHour.format(inWinter)) - NOTICE_HOUR) * MS_PER_HOUR;
}
