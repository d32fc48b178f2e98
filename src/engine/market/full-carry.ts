import { futuresDates } from '../calendar/futures-dates.ts';
import { daysBetween } from '../calendar/iso-date.ts';
import { memoize } from '../collections.ts';
import type { Series } from '../contracts/series.ts';
import type { Cited } from '../contracts/terms.ts';
import type { Pair } from '../contracts/underlying.ts';
import { Decimal } from '../decimal.ts';
import { formatPercent } from '../notation/numbers.ts';

/**
 * A firm that stores grain borrows at this margin over the interest rate. CME's own figure is Term
 * SOFR plus 2.2125 points.
 */
export const INTEREST_MARGIN = 0.0225;
const INTEREST_DAYS_PER_YEAR = 360;

/** Drops the noise that binary arithmetic leaves in the last digits. */
const AMOUNT_DIGITS = 12;

/** What a day's interest and storage cost for one unit. */
export const dailyCarry = (price: number, rate: number, storage: number): number =>
  ((rate + INTEREST_MARGIN) * price) / INTEREST_DAYS_PER_YEAR + storage;

/** The days between the two months' first business days. */
export const carryDays = memoize(({ first, second }: Series): number =>
  daysBetween(futuresDates(first.month).firstDelivery, futuresDates(second.month).firstDelivery),
);

export interface CarryRates {
  readonly interest: Cited<number>;
  /** The cost of storing one unit for one day. */
  readonly storage: Cited<Decimal>;
}

/** The most that storing from one month to the other should pay, with its arithmetic. */
export interface FullCarry extends CarryRates {
  readonly days: number;
  readonly firstPrice: Decimal;
  readonly spread: Decimal;
  readonly amount: Decimal;
  /** The share of full carry that the spread pays. It is negative in an inversion. */
  readonly share: number;
}

/** Undefined where carrying costs nothing, as at a negative interest rate with free storage. */
export function fullCarry(
  series: Series,
  { first, second }: Pair<Decimal>,
  rates: CarryRates,
): FullCarry | undefined {
  const days = carryDays(series);
  const cost =
    days * dailyCarry(first.toNumber(), rates.interest.value, rates.storage.value.toNumber());
  if (cost <= 0) return undefined;
  return {
    ...rates,
    days,
    firstPrice: first,
    spread: first.minus(second),
    amount: new Decimal(cost).toSignificantDigits(AMOUNT_DIGITS),
    share: second.minus(first).toNumber() / cost,
  };
}

/** A sentence for the user about each of the two rates that has no primary source. */
export const unconfirmedIn = ({ interest, storage }: CarryRates): string[] =>
  [interest, storage].flatMap(({ unconfirmed }) => unconfirmed ?? []);

/** A share that rests on an unconfirmed storage rate is written as approximate. */
export const carryWords = ({ share, storage }: FullCarry): string =>
  share < 0 ? 'Inverted' : `${storage.unconfirmed ? '≈ ' : ''}${formatPercent(share)}`;
