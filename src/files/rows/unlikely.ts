import { formatDate, formatMonth } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { addMonths, monthOf } from '../../engine/calendar/iso-month.ts';
import { contractsOf, type Instrument } from '../../engine/contracts/instrument.ts';
import { isCabinet, type Price } from '../../engine/contracts/premium.ts';
import { LIKELY_PRICES } from '../../engine/market/price-checks.ts';
import type { Product } from '../../engine/contracts/products.ts';
import { fail, ok, type Result } from '../../engine/result.ts';

/** The exchange lists grain futures some four years ahead. */
const MOST_MONTHS_AHEAD = 60;

/** No contract has doubled or halved from one settlement to the next and back. */
const LARGEST_JUMP = 2;

/** A spread option's premium stays under a third of the highest likely price of its first leg. */
const LEG_TO_PREMIUM = 3;

/** Catches a premium that is the dollars paid for a lot, such as $87.50 for 1'6. */
export function checkLikelyPremium(premium: Price, { first, quotation }: Product): Result<Price> {
  const isHuge =
    !isCabinet(premium) && premium.times(LEG_TO_PREMIUM).gt(LIKELY_PRICES[first.id][1]);
  return isHuge
    ? fail(
        `A premium of ${premium.toString()} ${quotation.unit} is far too high. Give it as it is quoted, and not in dollars a lot.`,
      )
    : ok(premium);
}

export function checkListed(instrument: Instrument, date: IsoDate): Result<Instrument> {
  const { month } = contractsOf(instrument)[0];
  return month <= addMonths(monthOf(date), MOST_MONTHS_AHEAD)
    ? ok(instrument)
    : fail(
        `The contract is read as ${formatMonth(month)}, more than five years after ${formatDate(date)}. Check its year.`,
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
