import { addBusinessDays } from '../calendar/business-days.ts';
import type { IsoDate } from '../calendar/iso-date.ts';
import { range } from '../collections.ts';
import { dailyLimit, type DailyLimits } from '../contracts/daily-limits.ts';
import { LEGS, type LegName, type Series } from '../contracts/series.ts';
import type { Pair } from '../contracts/underlying.ts';
import type { Decimal } from '../decimal.ts';

/** 10M01.H's three kinds of market disruption, and `clear` for a day without one. */
export const TRADING_STATUSES = ['clear', 'halt', 'limit', 'unpublished'] as const;
export type TradingStatus = (typeof TRADING_STATUSES)[number];

export const LONGEST_WAIT = 10;
const DAYS_BEFORE = 2;

export interface DisruptionInputs {
  readonly priceOn: (leg: LegName, date: IsoDate) => Decimal | undefined;
  /** Only a move between two real settlements is treated as a limit move without the user saying so. */
  readonly isSupposed?: (leg: LegName, date: IsoDate) => boolean;
  readonly markOn?: (leg: LegName, date: IsoDate) => TradingStatus | undefined;
  readonly ownLimits?: DailyLimits;
}

export interface LegDay {
  readonly price?: Decimal;
  readonly move?: Decimal;
  readonly limit?: Decimal;
  readonly limitUnconfirmed?: boolean;
  /** Whether the move is at or beyond the daily limit. */
  readonly reachesLimit: boolean;
  /** What was missing, if the move could not be checked against the limit. */
  readonly unchecked?: 'previous-price' | 'limit';
  readonly mark: TradingStatus;
}

export type Role =
  'usual' | 'carried' | 'waits' | 'final' | 'needs-prices' | 'exchange-decides' | 'after';

export interface DisruptionDay extends Pair<LegDay> {
  readonly date: IsoDate;
  /** Business days after expiry; negative before it. */
  readonly offset: number;
  readonly role: Role;
  /** The day whose prices stand for this one, where the role is `carried`. */
  readonly pricesOf?: IsoDate;
}

function legDay(series: Series, leg: LegName, date: IsoDate, inputs: DisruptionInputs): LegDay {
  const dayBefore = addBusinessDays(date, -1);
  const price = inputs.priceOn(leg, date);
  const before =
    inputs.markOn?.(leg, dayBefore) === 'unpublished' ? undefined : inputs.priceOn(leg, dayBefore);
  const move = price && before && price.minus(before);
  const limit = dailyLimit(series[leg], date, inputs.ownLimits);
  const known = limit.kind === 'known' ? limit : undefined;
  const reachesLimit = !!move && !!known && move.abs().gte(known.amount);
  const isSupposed = (day: IsoDate) => inputs.isSupposed?.(leg, day) ?? false;
  const isRealMove = !!move && !isSupposed(date) && !isSupposed(dayBefore);
  const lacks = {
    known: isRealMove ? undefined : 'previous-price',
    unknown: 'limit',
    none: undefined,
  } as const;
  return {
    price,
    move,
    limit: known?.amount,
    limitUnconfirmed: known?.unconfirmed,
    reachesLimit,
    unchecked: isSupposed(date) ? undefined : lacks[limit.kind],
    mark: inputs.markOn?.(leg, date) ?? (reachesLimit && isRealMove ? 'limit' : 'clear'),
  };
}

/** A price that is missing from the user's data is not a disruption. The screen asks for it instead. */
function roleFromExpiry(legs: readonly LegDay[], offset: number): Role {
  if (legs.some(({ mark }) => mark !== 'clear'))
    return offset < LONGEST_WAIT ? 'waits' : 'exchange-decides';
  return legs.every(({ price }) => price) ? 'final' : 'needs-prices';
}

/** Applies Rule 10M01.H to each day from just before expiry to the last day of the longest wait. */
export function disruptionTimeline(series: Series, inputs: DisruptionInputs): DisruptionDay[] {
  const days: DisruptionDay[] = [];
  for (const offset of range(-DAYS_BEFORE, LONGEST_WAIT)) {
    const date = addBusinessDays(series.expiry, offset);
    const day = {
      date,
      offset,
      first: legDay(series, 'first', date, inputs),
      second: legDay(series, 'second', date, inputs),
    };
    const legs = LEGS.map((leg) => day[leg]);
    const previous = days.at(-1);
    if (offset >= 0) {
      const open = offset === 0 || previous?.role === 'waits';
      days.push({ ...day, role: open ? roleFromExpiry(legs, offset) : 'after' });
    } else if (legs.some(({ mark }) => mark === 'unpublished')) {
      days.push({
        ...day,
        role: 'carried',
        pricesOf: previous?.pricesOf ?? addBusinessDays(date, -1),
      });
    } else {
      days.push({ ...day, role: 'usual' });
    }
  }
  return days;
}

/** The day that ends the wait. Its prices settle the options, unless the exchange must set the ratio. */
export const decidingDay = (days: readonly DisruptionDay[]): DisruptionDay | undefined =>
  days.findLast(({ role }) => role !== 'after');

/** Why the deciding day could not be checked for a limit move, in a sentence for each cause. */
export function uncheckedNotes(series: Series, day: DisruptionDay | undefined): string[] {
  if (day?.role !== 'final') return [];
  const lacking = (what: LegDay['unchecked']) =>
    LEGS.filter((leg) => day[leg].unchecked === what)
      .map((leg) => series[leg].id)
      .join(' and ');
  const price = lacking('previous-price');
  const limit = lacking('limit');
  return [
    price && `A limit move could not be checked: the day before has no settlement for ${price}.`,
    limit && `A limit move could not be checked: the daily limit of ${limit} is unknown.`,
  ].filter(Boolean);
}
