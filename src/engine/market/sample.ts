import { dayNumber, DAYS_PER_YEAR, type IsoDate } from '../calendar/iso-date.ts';
import { addMonths, dayIn, type IsoMonth, monthNumber, monthOf } from '../calendar/iso-month.ts';
import { memoize } from '../collections.ts';
import type { Commodity } from '../contracts/commodities.ts';
import { type Contract, contractFrom } from '../contracts/contract.ts';
import { Decimal, nearestMultiple } from '../decimal.ts';
import { seedOf, uniformAt } from '../seeded-random.ts';
import { COMMODITY_ASSUMPTIONS } from './assumptions.ts';
import { dailyCarry } from './full-carry.ts';
import { interestRateOn } from './interest-rates.ts';
import { RATE_CHANGE_DAY, storageRateOn } from './storage-rates.ts';

/** The share of each commodity's variance that is common to all of them. */
const SHARED_VARIANCE = 0.65;
/** The share of full carry that a stored crop usually pays, and the slight inversion into a harvest. */
const STORED = { usual: 0.4, swing: 0.8 };
const INTO_HARVEST = { usual: -0.15, swing: 0.4 };
/** No spread pays more of its full carry than this. */
const HIGHEST_SHARE = 0.8;
/** The curve is flat beyond this many months. */
const MONTHS_OF_CARRY = 48;
const PERIODS = [1, 2, 4, 8, 16, 32, 64, 128];

/**
 * Moves like a random walk with a volatility of 1 over weeks, and stays near zero over years.
 * It sums straight lines between seeded points at each period (Lévy's construction), so a day's
 * value needs no other day's and history never changes with the trade date.
 */
function wander(name: string, day: number): number {
  const seed = seedOf(name);
  return PERIODS.reduce((total, period) => {
    const point = (index: number) => (2 * uniformAt(seed + period, index) - 1) * Math.sqrt(3);
    const index = Math.floor(day / period);
    const along = day / period - index;
    const size = Math.sqrt(period / (4 * DAYS_PER_YEAR));
    return total + size * ((1 - along) * point(index) + along * point(index + 1));
  }, 0);
}

/** One calendar month of storing, as part of the spread that ends at the next delivery month. */
const storageMonth = memoize((commodity: Commodity) =>
  memoize((month: IsoMonth) => {
    const next = addMonths(month, 1);
    const delivery = contractFrom(commodity, next);
    const isHarvest =
      monthNumber(delivery.month) === COMMODITY_ASSUMPTIONS[commodity.id].newCropMonth;
    return {
      ...(isHarvest ? INTO_HARVEST : STORED),
      next,
      name: delivery.id,
      starts: dayNumber(dayIn(month, 1)),
      ends: dayNumber(dayIn(next, 1)),
      storage: storageRateOn(commodity, dayIn(month, RATE_CHANGE_DAY)).value.toNumber(),
    };
  }),
);

/**
 * A made-up settlement: a wandering cash price, plus a wandering share of full carry for each day
 * until delivery. Label it wherever it shows.
 */
export function samplePrice({ commodity, month: delivery }: Contract, date: IsoDate): Decimal {
  const { vol, samplePrice: level } = COMMODITY_ASSUMPTIONS[commodity.id];
  const day = dayNumber(date);
  const rate = interestRateOn(date).value;
  const market =
    Math.sqrt(SHARED_VARIANCE) * wander('grains', day) +
    Math.sqrt(1 - SHARED_VARIANCE) * wander(commodity.id, day);
  const cash = level * Math.exp(vol * market);

  let price = cash;
  let month = monthOf(date);
  for (let count = 0; month < delivery && count < MONTHS_OF_CARRY; count += 1) {
    const { usual, swing, name, starts, ends, storage, next } = storageMonth(commodity)(month);
    const share = HIGHEST_SHARE - (HIGHEST_SHARE - usual) * Math.exp(swing * wander(name, day));
    price += share * (ends - Math.max(starts, day)) * dailyCarry(cash, rate, storage);
    month = next;
  }
  return nearestMultiple(new Decimal(price), commodity.tick);
}
