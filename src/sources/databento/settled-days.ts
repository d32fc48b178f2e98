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
} from '../../files/vendors/databento-statistics.ts';
import { type Days, earlier } from './job.ts';
import { recordsIn } from './records.ts';

const COLUMNS = [...STATISTICS_COLUMNS, 'ts_recv'] as const;

/** A long reply is passed on in batches, so that stopping it loses little of what was paid for. */
const DAYS_IN_BATCH = 35;

/** While more settlements than this are in memory, each day is passed on as soon as it is final. */
const MOST_HELD = 10_000;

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
  let givenThrough = wanted.from;
  let received = '';

  /** A settlement that is corrected after its day was given is given again. */
  function batchThrough(last: IsoDate): Batch {
    const through = earlier(last, wanted.to);
    const days = statistics
      .takeThrough(last)
      .filter(({ date }) => wanted.from <= date && date <= through && isBusinessDay(date));
    givenThrough = last;
    return { through, days };
  }

  const isBatchDue = (last: IsoDate): boolean =>
    daysBetween(givenThrough, last) > (statistics.size > MOST_HELD ? 0 : DAYS_IN_BATCH);

  function* rest(last: IsoDate): Generator<Batch> {
    while (statistics.size > MOST_HELD && givenThrough < addDays(last, -1))
      yield batchThrough(addDays(givenThrough, 1));
    yield batchThrough(last);
  }

  try {
    for await (const records of recordsIn(parts, COLUMNS)) {
      for (const record of records) {
        received = record.ts_recv;
        const added = isWanted(record.symbol) ? statistics.add(record) : undefined;
        if (added?.ok === false) onDamaged(added.error);
      }
      const today = parseIsoDate(received.slice(0, 10));
      const lastFinal = today.ok && addDays(today.value, -DAYS_UNTIL_FINAL);
      if (lastFinal && isBatchDue(lastFinal)) yield batchThrough(lastFinal);
    }
  } catch (error) {
    // Records come in order of time, so a day is whole once a later day has begun to settle.
    const latest = statistics
      .days()
      .map(({ date }) => date)
      .sort()
      .at(-1);
    if (latest) yield* rest(addDays(latest, -1));
    throw error;
  }
  yield* rest(wanted.to);
}
