// Wheat's variable storage rate. Each pair of consecutive months is observed from the 19th of the
// delivery month before it through its options' expiry, and its average share of full carry decides
// the rate from the 19th of its first month.

import { businessDaysIn } from '../calendar/business-days.ts';
import { type IsoDate, yearOf } from '../calendar/iso-date.ts';
import { addMonths, CONTRACT_YEARS, dayIn, type IsoMonth, monthIn } from '../calendar/iso-month.ts';
import { neighbours } from '../collections.ts';
import type { Commodity, CommodityId } from '../contracts/commodities.ts';
import { type Contract, contractsFrom, monthCode, nextContract } from '../contracts/contract.ts';
import { isCalendarSpread } from '../contracts/products.ts';
import { type Series, seriesOf } from '../contracts/series.ts';
import { type Cited, term, termOn, type Terms } from '../contracts/terms.ts';
import { Decimal } from '../decimal.ts';
import { unwrap } from '../result.ts';
import { fullCarry } from './full-carry.ts';
import { interestRateOn } from './interest-rates.ts';
import { legsOn, type Market } from './market.ts';
import { RATE_CHANGE_DAY, storageRateOn } from './storage-rates.ts';

export const RAISES_AT = 0.8;
export const LOWERS_AT = 0.5;
const RATE_STEP = new Decimal('0.1');

const LOWEST_RATES: Terms<Decimal> = [
  term('2008-01-01', new Decimal('0.165'), 'The review’s minimum'),
  term('2026-12-19', new Decimal('0.265'), 'SER-9809'),
];

/** For each commodity, the first delivery month whose storage rate was set by a review. */
const REVIEWED_FROM: Partial<Record<CommodityId, string>> = {
  wheat: '2010-07',
  'kc-wheat': '2018-03',
};

/** Our interest rate is not CME's own, which can move the average by up to this much. */
const MARGIN_OF_ERROR = 0.01;
/**
 * If more than this share of the days is missing, the average is too uncertain to give a result.
 */
export const MOST_MISSING = 0.25;

const YEARS_OFFERED = 3;

export interface StorageReview {
  readonly series: Series;
  /** The first and last days observed. */
  readonly from: IsoDate;
  readonly to: IsoDate;
  /** The day from which the result applies. */
  readonly effective: IsoDate;
  /** The rate in force when the window opens. */
  readonly storage: Cited<Decimal>;
  readonly raised: Decimal;
  /** There is none where the rate is already at its minimum. */
  readonly lowered?: Decimal;
  /** Each day's share of full carry, so far. */
  readonly days: readonly { readonly date: IsoDate; readonly share: number }[];
  /** How many business days have passed without both legs' prices, and how many are to come. */
  readonly missing: number;
  readonly remaining: number;
  readonly average?: number;
  /** What the remaining days must average to reach each threshold, with missing days at `average`. */
  readonly needed?: { readonly toRaise: number; readonly toLower: number };
  /** The result if the window ended with the average where it is now. */
  readonly outcome?: 'rises' | 'stays' | 'falls' | 'too-close';
}

export const isReviewed = ({ first, second }: Series): boolean =>
  first.month >= (REVIEWED_FROM[first.commodity.id] ?? '9999') && second === nextContract(first);

function monthBefore({ commodity, month }: Contract): IsoMonth {
  let earlier = addMonths(month, -1);
  while (!commodity.months.includes(monthCode(earlier))) earlier = addMonths(earlier, -1);
  return earlier;
}

const opensOn = ({ first }: Series): IsoDate => dayIn(monthBefore(first), RATE_CHANGE_DAY);

/** A commodity's reviews of about the last three years whose windows have opened, the latest first. */
export function reviewsOpenedBy(commodity: Commodity, date: IsoDate): Series[] {
  const earliest = monthIn(Math.max(CONTRACT_YEARS.first + 1, yearOf(date) - YEARS_OFFERED), 1);
  return neighbours(
    contractsFrom(commodity, earliest, (YEARS_OFFERED + 2) * commodity.months.length),
  )
    .map(([first, second]) => unwrap(seriesOf(first, second), 'months'))
    .filter((series) => isReviewed(series) && opensOn(series) <= date)
    .reverse();
}

/**
 * The reviews to offer beside a series, and the one to show first. That is the series' own if it has
 * one, and otherwise the latest. Only a calendar spread of wheat has any.
 */
export function reviewsToShow(
  inView: Series,
  date: IsoDate,
): { offered: Series[]; current?: Series } {
  if (!isCalendarSpread(inView.product)) return { offered: [] };
  const opened = reviewsOpenedBy(inView.first.commodity, date);
  if (!isReviewed(inView)) return { offered: opened, current: opened[0] };
  return { offered: [...new Set([inView, ...opened])], current: inView };
}

function outcomeOf(
  average: number,
  shareMissing: number,
  canFall: boolean,
): StorageReview['outcome'] {
  const thresholds = canFall ? [RAISES_AT, LOWERS_AT] : [RAISES_AT];
  const isClose = thresholds.some((threshold) => Math.abs(average - threshold) < MARGIN_OF_ERROR);
  if (isClose || shareMissing > MOST_MISSING) return 'too-close';
  if (average >= RAISES_AT) return 'rises';
  return canFall && average <= LOWERS_AT ? 'falls' : 'stays';
}

/** The review of a pair as it stands on `date`. `ownStorage` takes the place of an unconfirmed rate. */
export function storageReview(
  market: Market,
  series: Series,
  date: IsoDate,
  ownStorage?: Decimal,
): StorageReview {
  const opens = opensOn(series);
  const effective = dayIn(series.first.month, RATE_CHANGE_DAY);
  const onRecord = storageRateOn(series.first.commodity, opens);
  const storage =
    ownStorage && onRecord.unconfirmed ? { value: ownStorage, source: 'as entered' } : onRecord;
  const window = businessDaysIn(opens, series.expiry);
  const days = window
    .filter((day) => day <= date)
    .flatMap((day) => {
      const prices = legsOn(market, series, day);
      const carry = prices && fullCarry(series, prices, { interest: interestRateOn(day), storage });
      return carry ? [{ date: day, share: carry.share }] : [];
    });
  // If the trade date has no prices yet, it counts as a day still to come and not as a missing one.
  const passed = window.filter((day) => day < date || day === days.at(-1)?.date).length;
  const lowered = storage.value.minus(RATE_STEP);
  const canFall = lowered.gte(termOn(LOWEST_RATES, effective).value);
  const review = {
    series,
    from: window[0] ?? opens,
    to: series.expiry,
    effective,
    storage,
    raised: storage.value.plus(RATE_STEP),
    lowered: canFall ? lowered : undefined,
    days,
    missing: passed - days.length,
    remaining: window.length - passed,
  };
  if (days.length === 0) return review;

  const average = days.reduce((total, { share }) => total + share, 0) / days.length;
  const toReach = (threshold: number) =>
    (threshold * window.length - average * passed) / review.remaining;
  return {
    ...review,
    average,
    needed:
      review.remaining > 0
        ? { toRaise: toReach(RAISES_AT), toLower: toReach(LOWERS_AT) }
        : undefined,
    outcome: outcomeOf(average, review.missing / passed, canFall),
  };
}
