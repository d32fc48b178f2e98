import { dayNumber, DAYS_PER_YEAR, daysBetween, type IsoDate } from '../calendar/iso-date.ts';
import { dayIn, monthNumber } from '../calendar/iso-month.ts';
import { type Contract, seasonOf } from '../contracts/contract.ts';
import { Decimal, nearestMultiple } from '../decimal.ts';
import { seedOf, uniformAt } from '../seeded-random.ts';
import { COMMODITY_ASSUMPTIONS, PRODUCT_ASSUMPTIONS } from './assumptions.ts';

/** Of the variance of each commodity, the share that all of them have in common. */
const SHARED_VARIANCE = 0.65;
/** A curve rises month by month while a crop is stored, and more slowly from crop to crop. */
const CARRY_PER_MONTH = 0.004;
const RISE_PER_YEAR = 0.04;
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

/** A made-up settlement with a plausible curve and history. Label it wherever it shows. */
export function samplePrice(contract: Contract, date: IsoDate): Decimal {
  const { id, tick } = contract.commodity;
  const { vol, newCropMonth, samplePrice: level } = COMMODITY_ASSUMPTIONS[id];
  const { withinCrop = 0, acrossHarvest = 0 } = PRODUCT_ASSUMPTIONS[id].spreadVol ?? {};
  const day = dayNumber(date);

  const market =
    Math.sqrt(SHARED_VARIANCE) * wander('grains', day) +
    Math.sqrt(1 - SHARED_VARIANCE) * wander(id, day);
  const crop = wander(`${id} ${seasonOf(contract, newCropMonth)}`, day);
  const own = wander(contract.id, day);
  const noise = vol * market + Math.SQRT1_2 * (acrossHarvest * crop + withinCrop * own);

  const monthsStored = (monthNumber(contract.month) - newCropMonth + 12) % 12;
  const yearsAhead = Math.min(daysBetween(date, dayIn(contract.month, 1)) / DAYS_PER_YEAR, 5);
  const curve = CARRY_PER_MONTH * (monthsStored - 6) + RISE_PER_YEAR * yearsAhead;

  return nearestMultiple(new Decimal(level * Math.exp(curve + noise)), tick);
}
