import { expect, test } from 'vitest';
import { toICalendar } from './icalendar.ts';

test('an event lasts its day, with its text escaped and folded as RFC 5545 asks', () => {
  const description = `Wheat − Corn, ${'Mar–May; '.repeat(20)}`;
  const text = toICalendar(
    [{ id: 'a', date: '2026-12-31', summary: 'Expiry', description }],
    '2026-12-21',
  );
  expect(text).toContain('DTSTART;VALUE=DATE:20261231\r\nDTEND;VALUE=DATE:20270101\r\n');
  expect(
    Math.max(...text.split('\r\n').map((line) => Buffer.byteLength(line))),
  ).toBeLessThanOrEqual(75);
  expect(text.replaceAll('\r\n ', '')).toContain(
    `DESCRIPTION:Wheat − Corn\\, ${'Mar–May\\; '.repeat(20)}`,
  );
});

test('a calendar with no event is never written', () => {
  expect(() => toICalendar([], '2026-12-21')).toThrow('no event');
});
