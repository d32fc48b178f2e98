// The same pair of months in earlier years, lined up by the calendar days to its options' expiry.

import { addDays, type IsoDate, yearOf } from '../calendar/iso-date.ts';
import { addMonths } from '../calendar/iso-month.ts';
import { FIRST_PRICE_DATE } from '../calendar/trade-date.ts';
import { neighbours, range } from '../collections.ts';
import { type Contract, contractOf } from '../contracts/contract.ts';
import { daysToExpiry, type Series, seriesOf } from '../contracts/series.ts';
import { type Pair, underlyingOf } from '../contracts/underlying.ts';
import { Decimal } from '../decimal.ts';
import { andThen, unwrap } from '../result.ts';
import type { PriceRecord } from './price-record.ts';

/** A day on which both legs of a pair have a price. */
export interface SeasonDay {
  readonly date: IsoDate;
  readonly daysLeft: number;
  readonly prices: Pair<Decimal>;
  readonly underlying: Decimal;
}

/** What a pair did in one year, from this point to its expiry. */
export interface MoveToExpiry {
  readonly start: SeasonDay;
  readonly end: SeasonDay;
  readonly move: Decimal;
  readonly low: Decimal;
  readonly high: Decimal;
  /** Whether days are missing in between, so that the true low and high may lie further out. */
  readonly hasGaps: boolean;
}

/** One year of a pair. */
export interface Season {
  readonly series: Series;
  readonly year: number;
  /** In the order of their dates. */
  readonly days: readonly SeasonDay[];
  readonly atThisPoint?: SeasonDay;
  /** There is none while that year's options still trade, or without a price at either end. */
  readonly toExpiry?: MoveToExpiry;
}

export interface SeasonalHistory {
  /** The calendar days from the trade date to this year's expiry. */
  readonly daysLeft: number;
  /** Every season's days start this many days before its expiry. */
  readonly span: number;
  readonly thisYear: Season;
  /** The years that are compared, the latest first. One in the midst of them may have no prices. */
  readonly earlier: readonly Season[];
}

/** A day without prices gives way to one this near, which bridges a long weekend. */
export const MOST_DAYS_OFF = 4;

/** The day itself, then the days before it, and only then the days after it. */
const DAYS_TO_TRY = [...range(0, MOST_DAYS_OFF), ...range(1, MOST_DAYS_OFF).map((days) => -days)];

/** A season is about eleven months long, and longer where that would not reach back past the trade date. */
const USUAL_SPAN = 330;
const LEAST_DAYS_BEHIND = 90;

export const yearOfSeries = ({ first }: Series): number => yearOf(first.month);

/** A year's value with this many days left: its last one by then, or else its next one. */
export function valueNear<Value>(
  valueWith: (daysLeft: number) => Value | undefined,
  daysLeft: number,
): Value | undefined {
  for (const offset of DAYS_TO_TRY) {
    const value = daysLeft + offset >= 0 ? valueWith(daysLeft + offset) : undefined;
    if (value !== undefined) return value;
  }
  return undefined;
}

function seasonDay(record: PriceRecord, series: Series, daysLeft: number): SeasonDay | undefined {
  const date = addDays(series.expiry, -daysLeft);
  const first = record.priceOn(series.first, date);
  const second = first && record.priceOn(series.second, date);
  if (!first || !second) return undefined;
  const prices = { first, second };
  return { date, daysLeft, prices, underlying: underlyingOf(series.product, prices) };
}

export const dayNear = (
  record: PriceRecord,
  series: Series,
  daysLeft: number,
): SeasonDay | undefined => valueNear((left) => seasonDay(record, series, left), daysLeft);

function yearsBefore({ first, second }: Series, years: number): Series {
  const earlier = ({ commodity, month }: Contract) =>
    contractOf(commodity, addMonths(month, -12 * years));
  return unwrap(
    andThen(earlier(first), (near) => andThen(earlier(second), (far) => seriesOf(near, far))),
    'series',
  );
}

/** The same pair in each earlier year, the latest first, back to the first with prices of both legs. */
export function earlierSeries(record: PriceRecord, series: Series): Series[] {
  const all = range(1, yearOfSeries(series) - yearOf(FIRST_PRICE_DATE)).map((years) =>
    yearsBefore(series, years),
  );
  const earliest = all.findLastIndex(
    ({ first, second }) => record.hasPrices(first) && record.hasPrices(second),
  );
  return all.slice(0, earliest + 1);
}

function moveToExpiry(days: readonly SeasonDay[], start: SeasonDay): MoveToExpiry | undefined {
  const stretch = days.filter(({ date }) => date >= start.date);
  const end = stretch.at(-1);
  if (!end || end.daysLeft > MOST_DAYS_OFF) return undefined;
  const levels = stretch.map(({ underlying }) => underlying);
  return {
    start,
    end,
    move: end.underlying.minus(start.underlying),
    low: Decimal.min(...levels),
    high: Decimal.max(...levels),
    hasGaps: neighbours(stretch).some(([a, b]) => a.daysLeft - b.daysLeft > MOST_DAYS_OFF + 1),
  };
}

function seasonOf(record: PriceRecord, series: Series, daysLeft: number, span: number): Season {
  const days = range(0, span)
    .reverse()
    .flatMap((left) => seasonDay(record, series, left) ?? []);
  const atThisPoint = dayNear(record, series, daysLeft);
  // A single price near expiry cannot stand for both ends of a stretch that has any length.
  const hasEnded =
    series.expiry <= record.date && (daysLeft === 0 || atThisPoint?.date !== days.at(-1)?.date);
  const toExpiry = atThisPoint && hasEnded ? moveToExpiry(days, atThisPoint) : undefined;
  return { series, year: yearOfSeries(series), days, atThisPoint, toExpiry };
}

/** A pair's year so far, and each earlier one that `isCompared` accepts. */
export function seasonalHistory(
  record: PriceRecord,
  series: Series,
  isCompared: (year: number) => boolean = () => true,
): SeasonalHistory {
  const daysLeft = daysToExpiry(series, record.date);
  const span = Math.max(USUAL_SPAN, daysLeft + LEAST_DAYS_BEHIND);
  return {
    daysLeft,
    span,
    thisYear: seasonOf(record, series, daysLeft, span),
    earlier: earlierSeries(record, series)
      .filter((earlier) => isCompared(yearOfSeries(earlier)))
      .map((earlier) => seasonOf(record, earlier, daysLeft, span)),
  };
}
