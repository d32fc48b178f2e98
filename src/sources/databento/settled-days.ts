import { isBusinessDay } from '../../engine/calendar/business-days.ts';
import {
  addDays,
  daysBetween,
  type IsoDate,
  parseIsoDate,
} from '../../engine/calendar/iso-date.ts';
import {
  DailyStatistics,
  type SettledDay,
  STATISTICS_COLUMNS,
} from '../../files/vendors/databento.ts';
import type { Days } from './job.ts';
import { recordsIn } from './records.ts';

const COLUMNS = [...STATISTICS_COLUMNS, 'ts_recv'] as const;

/** A long reply is passed on in batches, so that stopping it loses little of what was paid for. */
const DAYS_IN_BATCH = 35;

/** A day is not passed on until the reply is this far past it, by when its figures are final. */
const DAYS_UNTIL_FINAL = 7;

export interface Batch {
  /** Every day up to this one has now been given. */
  readonly through: IsoDate;
  readonly days: readonly SettledDay[];
}

/**
 * The settlements of `wanted` days in a reply of statistics. If the reply fails, its whole days
 * are still given before the failure is thrown.
 */
export async function* settledDays(
  parts: AsyncIterable<string>,
  wanted: Days,
  isWanted: (symbol: string) => boolean,
  onDamaged: (reason: string) => void,
): AsyncGenerator<Batch> {
  const statistics = new DailyStatistics();
  const given = new Map<string, string>();
  let givenThrough = wanted.from;
  let received = '';

  /** A day that was corrected after it was given is given again. */
  function batchThrough(last: IsoDate): Batch {
    const through = last < wanted.to ? last : wanted.to;
    const days = statistics.days().filter(({ date, symbol, settle, volume, openInterest }) => {
      if (date < wanted.from || date > through || !isBusinessDay(date)) return false;
      const figures = [settle, volume, openInterest].join();
      const isNew = given.get(date + symbol) !== figures;
      given.set(date + symbol, figures);
      return isNew;
    });
    givenThrough = last;
    return { through, days };
  }

  try {
    for await (const records of recordsIn(parts, COLUMNS)) {
      for (const record of records) {
        received = record.ts_recv;
        const added = isWanted(record.symbol) ? statistics.add(record) : undefined;
        if (added?.ok === false) onDamaged(added.error);
      }
      const today = parseIsoDate(received.slice(0, 10));
      if (today.ok && daysBetween(givenThrough, today.value) > DAYS_IN_BATCH + DAYS_UNTIL_FINAL)
        yield batchThrough(addDays(today.value, -DAYS_UNTIL_FINAL));
    }
  } catch (error) {
    // Records come in order of time, so a day is whole once a later day has begun to settle.
    const latest = statistics
      .days()
      .map(({ date }) => date)
      .sort()
      .at(-1);
    if (latest) yield batchThrough(addDays(latest, -1));
    throw error;
  }
  yield batchThrough(wanted.to);
}
