// Works out settlements from Databento's statistics, both for a file and for a download.

import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { getOrAdd, memoize } from '../../engine/collections.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import { Decimal } from '../../engine/decimal.ts';
import { fail, ok, type Result } from '../../engine/result.ts';
import { parseDate } from '../cells/date.ts';
import { parseContract } from '../cells/symbol.ts';
import { quoted } from '../cells/text.ts';

/** The columns of the `statistics` schema that a settlement depends on. */
export const STATISTICS_COLUMNS = [
  'symbol',
  'ts_ref',
  'stat_type',
  'stat_flags',
  'update_action',
  'price',
  'quantity',
] as const;

/** One record's cells as the CSV has them, with or without `pretty_px` and `pretty_ts`. */
export type StatisticsRecord = Readonly<Record<(typeof STATISTICS_COLUMNS)[number], string>>;

/** What a record turned out to be. */
export type RecordKind = 'settlement' | 'activity' | 'deletion' | 'intraday' | 'other';

/** One symbol's settlement on one trade date. */
export interface SettledDay {
  readonly date: IsoDate;
  /** As Databento writes it, such as `ZCH7`. */
  readonly symbol: string;
  /** In the exchange's display unit. The caller checks its tick and its range. */
  readonly settle: Decimal;
  readonly isFinal: boolean;
  readonly volume?: number;
  readonly openInterest?: number;
  /** The line that was given with the settlement's record. */
  readonly line?: number;
}

const SETTLEMENT = '3';
const COUNTS: Readonly<Record<string, 'volume' | 'openInterest'>> = {
  6: 'volume',
  9: 'openInterest',
};
const DELETE = '2';
const FLAGS = { final: 1, intraday: 8, unset: 255 };

/**
 * Databento writes a missing value as the largest integer of its type. Older quantities have 32
 * bits.
 */
const NO_PRICE = '9223372036854775807';
const NO_QUANTITY = ['', NO_PRICE, '2147483647'];

/** Unless it is asked for decimals, Databento writes a price as a whole number of billionths. */
export function decimalText(price: string): string {
  if (price === NO_PRICE) return '';
  return /^-?\d{6,19}$/.test(price) ? new Decimal(price).div(1e9).toFixed() : price;
}

type Announced = Pick<SettledDay, 'settle' | 'isFinal' | 'line'>;

interface Day {
  readonly date: IsoDate;
  settlements: Announced[];
  volume?: number;
  openInterest?: number;
}

/**
 * A deletion removes the latest settlement that matches it, together with any repeats of that
 * settlement.
 */
function afterDeleting(settlements: Announced[], isFinal: boolean, price?: Decimal): Announced[] {
  const described = settlements.filter(({ settle }) => !price || settle.eq(price));
  const deleted = described.findLast((one) => one.isFinal === isFinal) ?? described.at(-1);
  return settlements.filter(
    (one) => one.isFinal !== deleted?.isFinal || !one.settle.eq(deleted.settle),
  );
}

function settledDayOf([key, { settlements, ...day }]: [string, Day]): SettledDay[] {
  const settlement = settlements.findLast(({ isFinal }) => isFinal) ?? settlements.at(-1);
  return settlement ? [{ ...day, ...settlement, symbol: key.slice(day.date.length + 1) }] : [];
}

/**
 * Works out each day's settlement from Databento's statistics, one record at a time and in the
 * order in which they were sent. It keeps a few figures for each symbol and day and none of the
 * records, so a reply of any length can stream through it.
 */
export class DailyStatistics {
  /** By the date, a space and the symbol. */
  readonly #days = new Map<string, Day>();
  /** The trade date is the UTC date of `ts_ref`, and is never moved to another time zone. */
  readonly #dateOf = memoize((stamp: string) => parseDate(stamp));

  #dayOf({ symbol }: StatisticsRecord, date: IsoDate): Day {
    return getOrAdd(this.#days, `${date} ${symbol}`, () => ({ date, settlements: [] }));
  }

  #addSettlement(record: StatisticsRecord, line?: number): Result<RecordKind> {
    const flags = Number(record.stat_flags) === FLAGS.unset ? 0 : Number(record.stat_flags);
    if (flags & FLAGS.intraday) return ok('intraday');
    const date = this.#dateOf(record.ts_ref);
    if (!date.ok) return fail(`A settlement of ${record.symbol} has no trade date in ts_ref.`);
    const text = decimalText(record.price);
    if (!/^(-?\d+(\.\d+)?)?$/.test(text)) return fail(`${quoted(text)} is not a price.`);

    const day = this.#dayOf(record, date.value);
    const settle = text ? new Decimal(text) : undefined;
    const isFinal = (flags & FLAGS.final) !== 0;
    if (record.update_action === DELETE) {
      day.settlements = afterDeleting(day.settlements, isFinal, settle);
      return ok('deletion');
    }
    if (!settle) return ok('other');
    // The exchange repeats settlements, and only the last of each is kept.
    const others = day.settlements.filter(
      (one) => one.isFinal !== isFinal || !one.settle.eq(settle),
    );
    day.settlements = [...others, { settle, isFinal, line }];
    return ok('settlement');
  }

  /** Fails, and changes nothing, if a record that we need cannot be read. */
  add(record: StatisticsRecord, line?: number): Result<RecordKind> {
    if (record.stat_type === SETTLEMENT) return this.#addSettlement(record, line);
    const count = COUNTS[record.stat_type];
    const date = count && this.#dateOf(record.ts_ref);
    if (!count || !date?.ok) return ok('other');
    if (record.update_action === DELETE) {
      this.#dayOf(record, date.value)[count] = undefined;
      return ok('deletion');
    }
    if (NO_QUANTITY.includes(record.quantity)) return ok('other');
    if (!/^\d{1,15}$/.test(record.quantity))
      return fail(`${quoted(record.quantity)} is not a number of contracts.`);
    this.#dayOf(record, date.value)[count] = Number(record.quantity);
    return ok('activity');
  }

  /** Each day that has a settlement so far: its last final one, or else its last preliminary one. */
  days(): SettledDay[] {
    return [...this.#days].flatMap(settledDayOf);
  }

  /** How many days of symbols it holds. */
  get size(): number {
    return this.#days.size;
  }

  /** Gives the days up to and including `last`, and forgets them. */
  takeThrough(last: IsoDate): SettledDay[] {
    const taken = [...this.#days].filter(([, { date }]) => date <= last);
    for (const [key] of taken) this.#days.delete(key);
    return taken.flatMap(settledDayOf);
  }
}

/** A symbol such as `ZCH7` comes round again in ten years, so the trade date tells its decade. */
export const contractOfDay = ({ symbol, date }: SettledDay): Result<Contract> =>
  parseContract(symbol, { date });
