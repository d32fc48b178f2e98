import { addBusinessDays, businessDayOnOrBefore } from '../calendar/business-days.ts';
import { expiryOf } from '../calendar/expiry.ts';
import { dayNumber, fromDayNumber, type IsoDate } from '../calendar/iso-date.ts';
import { addMonths, monthOf } from '../calendar/iso-month.ts';
import { byText, firstPassing, getOrAdd, neighbours } from '../collections.ts';
import { contractFrom, monthCode, nextContract, type Contract } from '../contracts/contract.ts';
import { EDITIONS, termsDateSince, type AsOf } from '../contracts/editions.ts';
import { isCalendarSpread, type Product } from '../contracts/products.ts';
import { seriesOf, type Series } from '../contracts/series.ts';
import { termOn } from '../contracts/terms.ts';
import { unwrap } from '../result.ts';
import { fitsPairing, secondLeg } from './pairing.ts';
import { SCHEDULES, type Cycle } from './schedules.ts';

export const isConsecutive = ({ product, first, second }: Series): boolean =>
  isCalendarSpread(product) && nextContract(first) === second;

/** The first contract of a product's first leg whose options have not expired. */
export function frontContract(product: Product, date: IsoDate): Contract {
  const next = contractFrom(product.first, addMonths(monthOf(date), 1));
  return expiryOf(next.month) < date ? nextContract(next) : next;
}

function seriesInCycle(product: Product, cycle: Cycle, date: IsoDate): Series[] {
  const found: Series[] = [];
  const isCounted = ({ first }: Series) =>
    !cycle.countedMonth || monthCode(first.month) === cycle.countedMonth;
  for (
    let first = frontContract(product, date);
    found.filter(isCounted).length < cycle.count;
    first = nextContract(first)
  ) {
    if (fitsPairing(cycle, first)) {
      found.push(unwrap(seriesOf(first, secondLeg(product, first, cycle)), 'schedule'));
    }
  }
  return found;
}

const scheduled = (product: Product, cycles: readonly Cycle[], date: IsoDate): Series[] =>
  cycles.flatMap((cycle) => seriesInCycle(product, cycle, date));

/** A series stays listed until it expires, even if a newer schedule would not have listed it. */
function carriedOver(product: Product, date: IsoDate): Series[] {
  return neighbours(SCHEDULES[product.id])
    .filter(([, next]) => next.from <= date)
    .flatMap(([old, next]) => scheduled(product, old.value, addBusinessDays(next.from, -1)))
    .filter(({ expiry }) => expiry >= date);
}

/** Consecutive months first, then by the first leg and the second. */
export const inListingOrder = (a: Series, b: Series): number =>
  Number(isConsecutive(b)) - Number(isConsecutive(a)) ||
  byText(a.first.month, b.first.month) ||
  byText(a.second.month, b.second.month);

const listings = new Map<string, readonly Series[]>();

export function listedSeries(product: Product, asOf: AsOf): readonly Series[] {
  return getOrAdd(listings, `${product.id} ${asOf.date} ${asOf.edition}`, () => {
    if (asOf.date < product.launch) return [];
    const cycles = termOn(SCHEDULES[product.id], termsDateSince(product.launch, asOf)).value;
    const earlier = EDITIONS[asOf.edition].pinnedTo ? [] : carriedOver(product, asOf.date);
    return [...new Set([...scheduled(product, cycles, asOf.date), ...earlier])].sort(
      inListingOrder,
    );
  });
}

export const isListed = (series: Series, asOf: AsOf): boolean =>
  listedSeries(series.product, asOf).includes(series);

/** The first day of trading of a series that is listed now. */
export function listedSince(series: Series, asOf: AsOf): IsoDate | undefined {
  if (!isListed(series, asOf)) return undefined;
  const listedOn = (day: number) =>
    isListed(series, { ...asOf, date: businessDayOnOrBefore(fromDayNumber(day)) });
  return fromDayNumber(
    firstPassing(dayNumber(series.product.launch), dayNumber(asOf.date), listedOn),
  );
}
