import { addBusinessDays } from '../../engine/calendar/business-days.ts';
import { daysBetween, type IsoDate, WEEKDAY, weekdayOf } from '../../engine/calendar/iso-date.ts';
import { FIRST_PRICE_DATE, TRADE_DATES } from '../../engine/calendar/trade-date.ts';
import { memoize, neighbours } from '../../engine/collections.ts';
import { andThen, fail, ok, type Result } from '../../engine/result.ts';
import { type DateOrder, dateOrderOf, parseDate } from '../cells/date.ts';
import { quoted } from '../cells/text.ts';
import { minutesOf, SESSION } from '../cells/time-of-day.ts';
import { distinctCells, sampleOf } from '../grid/column-values.ts';
import { plainName } from '../grid/columns.ts';
import { Report } from '../grid/report.ts';
import { INSTRUMENT_COLUMNS, type InstrumentField } from '../rows/instrument-columns.ts';
import { RowReader } from '../rows/row-reader.ts';
import { NOT_DAILY_BARS } from '../vendors/vendor.ts';
import type { Block } from './blocks.ts';
import type { LayoutContext } from './layout.ts';
import type { MarketField } from './market-columns.ts';
import { holdsSettlements, type OpenSession, openSessionOf } from './open-session.ts';

/**
 * The evening session opens by 20:00 in New York time, which is the latest that a file is likely to
 * show.
 */
const LATEST_OPEN = 20 * 60;

/** `60min` or `_weekly_` in a download's name. */
const BARS_IN_NAME = /(?<![a-z\d])\d+ ?(min(ute)?s?|hours?)(?![a-z])|_(weekly|monthly)_/i;

const BARS_SAMPLED = 30;
const FEWEST_BARS = 4;
/**
 * The fewest days between two weekly bars, which is from a Tuesday after a holiday to the next
 * Monday.
 */
const SHORTEST_WEEK = 6;

export const stampsOf = ({ section, columns, stamp }: Block): string[] =>
  [columns.date, columns.fetched]
    .flatMap((column) => (column === undefined ? [] : distinctCells(section, column)))
    .concat(stamp ?? []);

/** Whether one instrument has prices at several times of one day. */
function hasSeveralTimes(row: RowReader<MarketField>, stamps: readonly string[]): boolean {
  const { time } = row.columns;
  const times = time === undefined ? stamps : sampleOf(row.section, time);
  if (new Set(times.map(minutesOf)).size < 2) return false;
  const fields = Object.keys(INSTRUMENT_COLUMNS) as InstrumentField[];
  const dayOf = memoize((stamp: string) => {
    const day = parseDate(stamp);
    return day.ok ? day.value : '';
  });
  const seen = new Map<string, string>();
  const daily = new Set(stamps);
  const repeats = row.survey(() => {
    if (row.text('date') && !daily.has(row.text('date'))) return undefined;
    const key = [dayOf(row.text('date')), ...fields.map((field) => row.text(field))].join();
    const before = seen.get(key);
    const stamp = row.text('date') + row.text('time');
    seen.set(key, stamp);
    return before !== undefined && before !== stamp ? key : undefined;
  });
  return repeats.length > 0;
}

/**
 * Detects weekly and monthly bars, which are dated on their first day but close on their last. Rows
 * that are all Fridays are accepted, since their closes match their dates.
 */
function hasLongBars(stamps: readonly string[]): boolean {
  const { dayFirst } = dateOrderOf(stamps);
  const days = stamps.slice(0, BARS_SAMPLED).flatMap((stamp) => {
    const day = parseDate(stamp, dayFirst);
    return day.ok ? [day.value] : [];
  });
  return (
    days.length >= FEWEST_BARS &&
    neighbours(days).every(([a, b]) => Math.abs(daysBetween(a, b)) >= SHORTEST_WEEK) &&
    2 * days.filter((day) => weekdayOf(day) === WEEKDAY.friday).length < days.length
  );
}

/** Whether the rows are bars shorter or longer than a day, whose closes are not settlements. */
function isNotDaily(row: RowReader<MarketField>, stamps: readonly string[], file: string): boolean {
  const names = row.section.header.map(plainName);
  if (row.has('statistic') || holdsSettlements(row.section, row.columns)) return false;
  return (
    BARS_IN_NAME.test(file) ||
    (names.includes('open') && hasLongBars(stamps)) ||
    hasSeveralTimes(row, stamps)
  );
}

const isEvening = (stamp: string): boolean => (minutesOf(stamp) ?? 0) >= SESSION.earliestOpen;

/**
 * Sessions open on Sunday evening but never on Friday evening, so the weekdays show whether evening
 * stamps belong to the next day.
 */
function eveningIsNextDay(
  row: RowReader<MarketField>,
  stamps: readonly string[],
  dayFirst: boolean | undefined,
  { hints, ask }: LayoutContext,
): boolean {
  const evenings = stamps.filter(isEvening);
  if (evenings.length === 0) return false;
  const weekdays = evenings.map((stamp) => {
    const day = parseDate(stamp, dayFirst);
    return day.ok ? weekdayOf(day.value) : undefined;
  });
  if (weekdays.includes(WEEKDAY.friday)) return false;
  if (weekdays.includes(WEEKDAY.sunday)) return true;
  const isAtOpen = (minutes = 0) => minutes % 60 === 0 && minutes <= LATEST_OPEN;
  const isBars = row.section.header.some((title) => plainName(title) === 'open');
  const answer = hints.eveningIsNextDay ?? (isBars && evenings.map(minutesOf).every(isAtOpen));
  ask('eveningIsNextDay', answer);
  return answer;
}

export interface TradeDays {
  readonly dayOf: (stamp: string) => Result<IsoDate>;
  readonly openSession: OpenSession;
}

/**
 * Works out how a table's timestamps map to trade dates. `inFile` is the order of day and month
 * that the whole file suggests.
 */
export function tradeDaysOf(
  row: RowReader<MarketField>,
  stamps: readonly string[],
  inFile: () => DateOrder,
  context: LayoutContext,
  report: Report,
): Result<TradeDays> {
  const own = dateOrderOf(stamps);
  const order = own.assumed ? inFile() : own;
  const dayFirst = order.assumed ? (context.hints.dayFirst ?? order.dayFirst) : order.dayFirst;
  const openSession = openSessionOf(row, stamps, dayFirst);
  const lone = new Set(openSession.loneStamps);
  const daily = stamps.filter((stamp) => !lone.has(stamp));
  if (isNotDaily(row, daily, context.file)) return fail(NOT_DAILY_BARS);
  if (order.assumed) {
    context.ask('dayFirst', dayFirst);
    report.note(
      `The dates could be read either way, and are taken as ${dayFirst ? 'day' : 'month'} first.`,
    );
  }
  const movesOn = eveningIsNextDay(row, daily, dayFirst, context);
  if (movesOn)
    report.note('Prices that are stamped at the evening’s open are given the next trade date.');

  const dayOf = memoize((stamp: string) => {
    if (/^\d\d?:\d\d/.test(stamp))
      return fail(
        `${quoted(stamp)} is a time with no date, which suggests a session that is still open. Download the prices after the close.`,
      );
    return andThen(parseDate(stamp, dayFirst), (date) => {
      if (date > TRADE_DATES.last) return fail(`${quoted(stamp)} is after 2099.`);
      return ok(
        movesOn && date >= FIRST_PRICE_DATE && isEvening(stamp) ? addBusinessDays(date, 1) : date,
      );
    });
  });
  return ok({ dayOf, openSession });
}
