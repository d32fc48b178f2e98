import { formatDate, formatDayAndMonth, shortMonth } from '../../engine/calendar/date-names.ts';
import { fromDayNumber } from '../../engine/calendar/iso-date.ts';
import { monthOf } from '../../engine/calendar/iso-month.ts';
import { range } from '../../engine/collections.ts';

const FEWEST_MONTH_TICKS = 3;
const MOST_MONTHS_WITHOUT_YEAR = 12;

const dateAt = (day: number) => fromDayNumber(Math.round(day));

/** A chart's axis between two day numbers. It marks the months where it spans several. */
export function dateAxis(domain: readonly [number, number]) {
  const [from, to] = domain;
  const monthStarts = range(Math.ceil(from), Math.floor(to)).filter((day) =>
    dateAt(day).endsWith('-01'),
  );
  const isByMonth = monthStarts.length >= FEWEST_MONTH_TICKS;
  const needsYear = monthStarts.length > MOST_MONTHS_WITHOUT_YEAR;
  const monthAt = (day: number) =>
    shortMonth(monthOf(dateAt(day))) + (needsYear ? ` ’${dateAt(day).slice(2, 4)}` : '');
  return {
    title: 'Date',
    domain,
    leastStep: 1,
    ticks: isByMonth ? monthStarts : undefined,
    tick: (day: number) => (isByMonth ? monthAt(day) : formatDayAndMonth(dateAt(day))),
    format: (day: number) => formatDate(dateAt(day)),
    exported: dateAt,
  };
}
