import { addDays, type IsoDate } from '../../engine/calendar/iso-date.ts';

export interface CalendarEvent {
  /** The same in every download, so that importing again updates the event. */
  readonly id: string;
  readonly date: IsoDate;
  readonly summary: string;
  readonly description: string;
}

/** RFC 5545 allows 75 bytes a line, and a character here takes up to three. */
const LONGEST_LINE = 72;

const escaped = (text: string): string => text.replace(/[\\;,]/g, '\\$&').replaceAll('\n', '\\n');
const compact = (date: IsoDate): string => date.replaceAll('-', '');

function folded(line: string): string {
  const parts = [''];
  for (const character of line) {
    const last = parts.pop() ?? '';
    const fits = new TextEncoder().encode(last + character).length <= LONGEST_LINE;
    parts.push(...(fits ? [last + character] : [last, character]));
  }
  return parts.join('\r\n ');
}

/** All-day events, as an .ics file. */
export function toICalendar(events: readonly CalendarEvent[], madeOn: IsoDate): string {
  if (events.length === 0)
    throw new RangeError('RFC 5545 does not allow a calendar with no event.');
  const lines = events.flatMap(({ id, date, summary, description }) => [
    'BEGIN:VEVENT',
    `UID:${id}@spreadboard`,
    `DTSTAMP:${compact(madeOn)}T000000Z`,
    `DTSTART;VALUE=DATE:${compact(date)}`,
    `DTEND;VALUE=DATE:${compact(addDays(date, 1))}`,
    `SUMMARY:${escaped(summary)}`,
    `DESCRIPTION:${escaped(description)}`,
    'TRANSP:TRANSPARENT',
    'END:VEVENT',
  ]);
  const calendar = [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Spreadboard//Expiries//EN',
    ...lines,
    'END:VCALENDAR',
  ];
  return `${calendar.map(folded).join('\r\n')}\r\n`;
}
