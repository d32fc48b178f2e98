import { formatDate, monthAndYear } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { addMonths, monthOf } from '../../engine/calendar/iso-month.ts';
import { memoize } from '../../engine/collections.ts';
import {
  contractsOf,
  dollarsPerUnitOf,
  type Instrument,
  premiumProductOf,
  type StandardOption,
} from '../../engine/contracts/instrument.ts';
import { isCabinet, type Price } from '../../engine/contracts/premium.ts';
import { isCalendarSpread, isRatio, type Product } from '../../engine/contracts/products.ts';
import type { Series } from '../../engine/contracts/series.ts';
import { Decimal, isMultiple } from '../../engine/decimal.ts';
import { fail, ok, type Result } from '../../engine/result.ts';

/** The exchange lists grain futures some four years ahead. */
const MOST_MONTHS_AHEAD = 60;

/** No contract has doubled or halved from one settlement to the next and back. */
const LARGEST_JUMP = 2;

/** A spread option's premium stays under a third of the highest likely price of its first leg. */
const LEG_TO_PREMIUM = 3;

/** Catches a premium that is the dollars paid for a lot, such as $87.50 for 1'6. */
export function checkLikelyPremium(premium: Price, { first, quotation }: Product): Result<Price> {
  const isHuge = !isCabinet(premium) && premium.times(LEG_TO_PREMIUM).gt(first.likelyPrices[1]);
  return isHuge
    ? fail(
        `A premium of ${premium.toString()} ${quotation.unit} is far too high. Give it as it is quoted, and not in dollars a lot.`,
      )
    : ok(premium);
}

/**
 * Catches a standard option's premium that is the dollars paid for a lot, such as $450 for 9'0.
 * `most` is the highest premium that is taken without a question.
 */
export function checkStandardPremium(
  premium: Price,
  option: StandardOption,
  most: Decimal,
): Result<Price> {
  if (isCabinet(premium) || premium.lte(most)) return ok(premium);
  const { unit } = option.contract.commodity.quotation;
  return fail(
    `A premium of ${premium.toString()} ${unit} is far too high for the ${option.strike.toString()} ${option.right}. Give it as it is quoted, and not in dollars a lot.`,
  );
}

/**
 * The highest believable settlement. A put is never worth more than its strike, and a call only if
 * its strike is far below the market.
 */
export function highestSettlement({ right, strike, contract }: StandardOption): Decimal {
  const [, highest] = contract.commodity.likelyPrices;
  return right === 'put' ? strike : Decimal.max(strike, strike.neg().plus(highest / 2));
}

/**
 * The highest price paid that is accepted without a question: a call's strike, or half a put's. The
 * bound is lower if the figure is a whole number of ticks in dollars, as $312.50 is, since it may
 * then be the cost of a lot.
 */
export function highestPricePaid(premium: Price, option: StandardOption): Decimal {
  const { right, strike } = option;
  const tickInDollars = premiumProductOf(option).premiumTick.times(dollarsPerUnitOf(option));
  if (!isCabinet(premium) && isMultiple(premium, tickInDollars)) return strike.div(4);
  return right === 'put' ? strike.div(2) : strike;
}

/**
 * The widest calendar spreads, of old crop over new, have stayed under this multiple of the
 * commodity's lowest likely price.
 */
const WIDEST_SPREAD = 2.5;

/** Wheat less corn has been as high as corn itself, so a spread of two commodities has no bound. */
const widestOf = (product: Product): number =>
  isCalendarSpread(product) || isRatio(product)
    ? WIDEST_SPREAD * product.first.likelyPrices[0]
    : Infinity;

export const checkLikelySpread = (level: Decimal, { id, product }: Series): Result<Decimal> =>
  level.abs().lte(widestOf(product))
    ? ok(level)
    : fail(`${level.toString()} is far wider than ${id} could be. It may be the price of one leg.`);

/**
 * Whether a series' strikes are at the price level of its futures, as standard options' strikes
 * would be.
 */
export function areStandardStrikes(strikes: readonly number[], product: Product): boolean {
  const sorted = strikes.toSorted((a, b) => a - b);
  const [lowest] = product.first.likelyPrices;
  return (sorted[0] ?? 0) >= lowest && (sorted[sorted.length >> 1] ?? 0) > widestOf(product);
}

const lastMonthListed = memoize((date: IsoDate) => addMonths(monthOf(date), MOST_MONTHS_AHEAD));

export function checkListed(instrument: Instrument, date: IsoDate): Result<Instrument> {
  const { month } = contractsOf(instrument)[0];
  return month <= lastMonthListed(date)
    ? ok(instrument)
    : fail(
        `The contract is read as ${monthAndYear(month)}, more than five years after ${formatDate(date)}. Check its year.`,
      );
}

/** Fails for a price that is out of line with every one of the prices nearest to it. */
export function checkAmong(price: number, neighbours: readonly number[]): Result<number> {
  const ratios = neighbours.map((neighbour) => price / neighbour);
  const isAbove = ratios.every((ratio) => ratio > LARGEST_JUMP);
  const isBelow = ratios.every((ratio) => ratio < 1 / LARGEST_JUMP);
  return neighbours.length > 0 && (isAbove || isBelow)
    ? fail(
        `${price} is ${isAbove ? 'more than twice' : 'less than half'} the prices next to it (${neighbours.join(' and ')}).`,
      )
    : ok(price);
}
