import { addDays, type IsoDate } from '../../engine/calendar/iso-date.ts';
import { parseDate, UNIX_TIME } from './date.ts';
import { tidy } from './text.ts';

const MINUTES_PER_DAY = 1440;
const MS_PER_MINUTE = 60_000;

/** Minutes after midnight by a timestamp's own clock, or undefined for a plain date. */
export function minutesOf(stamp: string): number | undefined {
  const text = tidy(stamp);
  if (UNIX_TIME.test(text)) return Math.floor(Number(text.slice(0, 10)) / 60) % MINUTES_PER_DAY;
  const serial = /^\d{5}[.,](\d+)$/.exec(text);
  if (serial) return Math.round(Number(`0.${serial[1]}`) * MINUTES_PER_DAY);

  const [, hours, minutes, half] =
    /(?:^|[T ])(\d\d?):(\d\d)(?::[\d.]+)? ?([ap]\.?m)?/i.exec(text) ??
    /[; ](\d\d)(\d\d)\d\d$/.exec(text) ??
    [];
  if (hours === undefined) return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return 60 * hour + Number(minutes);
}

/** A day, and the minutes after its midnight, by the clock in Chicago. */
export interface ChicagoTime {
  readonly date: IsoDate;
  readonly minutes: number;
}

/** The other American time zones change to summer time with Chicago, so these offsets hold all year. */
const HOURS_AHEAD_OF_CHICAGO: Readonly<Record<string, number>> = { E: 1, M: -1, P: -2 };

const CHICAGO_OFFSET = new Intl.DateTimeFormat('en-US', {
  timeZone: 'America/Chicago',
  timeZoneName: 'shortOffset',
});

/** How many minutes a stamp's clock is ahead of UTC, where it says so. */
function utcOffsetOf(text: string): number | undefined {
  const [, sign, hours, minutes = 0] =
    /:[\d.]+ ?(?:GMT|UTC)?([-+])(\d\d?):?(\d\d)?$/.exec(text) ?? [];
  if (sign) return (sign === '-' ? -1 : 1) * (60 * Number(hours) + Number(minutes));
  return UNIX_TIME.test(text) || /\dZ$|\b(UTC|GMT)\b/.test(text) ? 0 : undefined;
}

function minutesAheadOfChicago(text: string, date: IsoDate, minutes: number): number {
  const offset = utcOffsetOf(text);
  if (offset === undefined)
    return 60 * (HOURS_AHEAD_OF_CHICAGO[/\b([EMP])[SD]?T\b/.exec(text)?.[1] ?? ''] ?? 0);
  const instant = Date.parse(date) + (minutes - offset) * MS_PER_MINUTE;
  return offset - 60 * Number(/GMT(-\d)/.exec(CHICAGO_OFFSET.format(instant))?.[1]);
}

/**
 * Converts a timestamp to Chicago time. One without a zone is taken to be in Chicago time already.
 * Undefined for a plain date, and for midnight, which is how many programs write a plain date.
 */
export function chicagoTimeOf(stamp: string, dayFirst?: boolean): ChicagoTime | undefined {
  const own = minutesOf(stamp);
  const date = own ? parseDate(stamp, dayFirst) : undefined;
  if (!own || !date?.ok) return undefined;
  const minutes = own - minutesAheadOfChicago(tidy(stamp), date.value, own);
  const days = Math.floor(minutes / MINUTES_PER_DAY);
  return { date: addDays(date.value, days), minutes: minutes - days * MINUTES_PER_DAY };
}

/**
 * Over the years, the grains' evening session has opened at 17:00, 18:00 or 19:00 in Chicago. It
 * closes at 13:20.
 */
export const SESSION = { earliestOpen: 17 * 60, open: 19 * 60, close: 13 * 60 + 20 };
