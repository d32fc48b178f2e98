import {
  addBusinessDays,
  businessDayOnOrBefore,
  isBusinessDay,
} from '../../engine/calendar/business-days.ts';
import { addDays, type IsoDate } from '../../engine/calendar/iso-date.ts';
import { FIRST_PRICE_DATE, TRADE_DATES } from '../../engine/calendar/trade-date.ts';
import { byText, groupBy, memoize } from '../../engine/collections.ts';
import { DATE_IN_TEXT, dateOrderOf, parseDate } from '../cells/date.ts';
import { tidy } from '../cells/text.ts';
import { type ChicagoTime, chicagoTimeOf, minutesOf, SESSION } from '../cells/time-of-day.ts';
import { sampleOf } from '../grid/column-values.ts';
import type { Columns } from '../grid/columns.ts';
import { type Section, textOfRow } from '../grid/sections.ts';
import { filledCells } from '../grid/table.ts';
import { RowReader } from '../rows/row-reader.ts';
import type { MarketField } from './market-columns.ts';

const inCalendar = (time?: ChicagoTime): ChicagoTime | undefined =>
  time && time.date > FIRST_PRICE_DATE && time.date < TRADE_DATES.last ? time : undefined;

/** The first trade date that has not closed by this time. */
const nextToClose = ({ date, minutes }: ChicagoTime): IsoDate =>
  minutes < SESSION.close && isBusinessDay(date) ? date : addBusinessDays(date, 1);

/** The trade date whose session is running at this time, if any is. */
function sessionAt(time: ChicagoTime): IsoDate | undefined {
  const day = time.minutes >= SESSION.open ? addDays(time.date, 1) : time.date;
  return nextToClose(time) === day ? day : undefined;
}

const DOWNLOADED = /download|retrieved|exported/i;
const STAMPED = /download|retrieved|exported|updated|generated|printed|as of/i;
const TIME_IN_TEXT =
  /\d\d?:\d\d(:\d\d)? ?([ap]\.?m\.?)? ?\(?([ECMP][SD]?T|UTC|GMT|Z\b|[-+]\d\d:?\d\d)?/i;
const FOOTER_ROWS = 3;

/** Finds the time in a title or a last line that contains one of `words`. */
function timeAround({ titles, rows }: Section, words: RegExp, dayFirst?: boolean) {
  const footer = rows.slice(-FOOTER_ROWS).filter(({ cells }) => filledCells(cells).length <= 2);
  const text = [...titles, ...footer]
    .map((row) => tidy(textOfRow(row)))
    .findLast((line) => words.test(line) && TIME_IN_TEXT.test(line));
  const day = DATE_IN_TEXT.exec(text ?? '')?.[0];
  if (!text || !day) return undefined;
  const own = dateOrderOf([day]);
  const stamp = `${day} ${TIME_IN_TEXT.exec(text)?.[0] ?? ''}`;
  return inCalendar(chicagoTimeOf(stamp, own.assumed ? dayFirst : own.dayFirst));
}

/** The trade date whose prices a page showed when it was downloaded, where the file tells that time. */
export function dayOfDownload(section: Section, dayFirst?: boolean): IsoDate | undefined {
  const time = timeAround(section, DOWNLOADED, dayFirst);
  return time && (sessionAt(time) ?? businessDayOnOrBefore(time.date));
}

/**
 * The daytime session, without its ends. Daily bars are often stamped at the 8:30 open, and a day's
 * last trade in its closing minutes.
 */
const DAYTIME = { after: 8 * 60 + 30, before: 13 * 60 + 15 };

/** Daily bars all have the same time of day, or two times where summer time shifts it by an hour. */
const MOST_USUAL_TIMES = 2;

interface LiveStamps {
  readonly stamps: readonly string[];
  /** The other rows are daily bars, so these stamps show when the file was made. */
  readonly areAlone: boolean;
}

/** Finds the timestamps on the table's last day that belong to live prices. */
function liveAmong(stamps: readonly string[], isSettle: boolean, dayFirst?: boolean): LiveStamps {
  if (!stamps.some(minutesOf)) return { stamps: [], areAlone: false };
  const days = groupBy(stamps, (stamp) => {
    const day = parseDate(stamp, dayFirst);
    return day.ok ? day.value : '';
  });
  days.delete('');
  const [latest = [], ...earlier] = [...days]
    .sort(([a], [b]) => byText(b, a))
    .map(([, own]) => own);
  const plain = latest.filter((stamp) => !minutesOf(stamp));
  const usual = [...new Set([...earlier.flat(), ...plain].map((stamp) => minutesOf(stamp) ?? 0))];
  const areAlone = usual.length > 0 && usual.length <= MOST_USUAL_TIMES;

  const isLive = (stamp: string) => {
    const time = inCalendar(chicagoTimeOf(stamp, dayFirst));
    if (!time || !sessionAt(time)) return false;
    const own = minutesOf(stamp) ?? 0;
    return areAlone
      ? !usual.some((minutes) => [0, 60].includes(Math.abs(minutes - own)))
      : !isSettle && time.minutes > DAYTIME.after && time.minutes < DAYTIME.before;
  };
  return { stamps: latest.filter(isLive), areAlone };
}

/** Whether the column of prices is titled as settlements, rather than as closes or last trades. */
export const holdsSettlements = ({ header }: Section, { settle }: Columns<MarketField>): boolean =>
  /sett/i.test(header[settle ?? -1] ?? '');

/** Identifies the rows of a session that had not closed when the file was made. */
export interface OpenSession {
  /**
   * The timestamps of live prices among daily rows. They are ignored in judging how the daily rows
   * are dated.
   */
  readonly loneStamps: readonly string[];
  /** Whether the current row, which has this date, belongs to the open session. */
  readonly hasRow: (date: IsoDate) => boolean;
}

export function openSessionOf(
  row: RowReader<MarketField>,
  dates: readonly string[],
  dayFirst?: boolean,
): OpenSession {
  const hasTimes = sampleOf(row.section, row.columns.time).some(minutesOf);
  // A time in a column of its own belongs to the row's date, unless it has a date itself.
  const stampOfRow = () =>
    hasTimes && /^\d\d?:/.test(row.text('time'))
      ? `${row.text('date')} ${row.text('time')}`
      : row.text('date');
  const stamps = hasTimes ? [...new Set(row.survey(stampOfRow))] : dates;
  const live = liveAmong(stamps, holdsSettlements(row.section, row.columns), dayFirst);
  const liveStamps = new Set(live.stamps);
  const loneStamps = live.areAlone ? live.stamps : [];

  const unclosedAt = memoize((stamp: string) => {
    const time = inCalendar(chicagoTimeOf(stamp, dayFirst));
    return time && nextToClose(time);
  });
  const saved = timeAround(row.section, STAMPED, dayFirst);
  const unclosed = new Set([saved && nextToClose(saved), ...loneStamps.map(unclosedAt)]);
  return {
    loneStamps,
    hasRow: (date) =>
      unclosed.has(date) ||
      (liveStamps.size > 0 && liveStamps.has(stampOfRow())) ||
      (row.has('fetched') && unclosedAt(row.text('fetched')) === date),
  };
}
