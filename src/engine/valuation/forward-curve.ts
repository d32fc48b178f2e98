import { addDays, daysBetween, type IsoDate } from '../calendar/iso-date.ts';
import { monthOf, monthsBetween } from '../calendar/iso-month.ts';
import type { Commodity } from '../contracts/commodities.ts';
import { type Contract, contractsFrom } from '../contracts/contract.ts';
import { PRODUCTS } from '../contracts/products.ts';
import { type Series, seriesOf } from '../contracts/series.ts';
import type { Decimal } from '../decimal.ts';
import { isLive } from '../market/day-prices.ts';
import type { FullCarry } from '../market/full-carry.ts';
import { contractsIn } from '../market/market.ts';
import type { PriceRecord } from '../market/price-record.ts';
import type { SourcedPrice } from '../market/provenance.ts';
import { MOST_DAYS_OFF } from '../market/seasons.ts';
import { unwrap } from '../result.ts';
import { carryOf } from './series-pricing.ts';
import type { Snapshot } from './snapshot.ts';

export interface CurvePoint extends SourcedPrice {
  readonly contract: Contract;
  /** Against the next month on the curve. */
  readonly next?: { readonly series: Series; readonly spread: Decimal; readonly carry?: FullCarry };
}

const SAMPLE_MONTHS = 10;

/** The live months that the user has prices for or, with none, the nearest months of the sample. */
function curveMonths({ market, date, priceOf }: Snapshot, commodity: Commodity): Contract[] {
  const own = contractsIn(market, commodity).filter(
    (contract) => isLive(contract, date) && priceOf(contract).source !== 'sample',
  );
  return own.length > 0
    ? own
    : contractsFrom(commodity, monthOf(date), SAMPLE_MONTHS).filter((month) => isLive(month, date));
}

export const forwardCurve = (snapshot: Snapshot, commodity: Commodity): CurvePoint[] =>
  curveMonths(snapshot, commodity).map((contract, index, months) => {
    const point = { contract, ...snapshot.priceOf(contract) };
    const following = months[index + 1];
    if (!following) return point;
    const series = unwrap(seriesOf(contract, following), 'months');
    const spread = point.price.minus(snapshot.priceOf(following).price);
    return { ...point, next: { series, spread, carry: carryOf(snapshot, series) } };
  });

/** Every live month up to the last one that is on the curve or is a leg of one of the pairs. */
export function monthsThrough(
  snapshot: Snapshot,
  commodity: Commodity,
  pairs: readonly Series[],
): Contract[] {
  const start = monthOf(snapshot.date);
  const legs = pairs.flatMap(({ first, second }) => [first, second]);
  const last = [...curveMonths(snapshot, commodity), ...legs]
    .filter((contract) => contract.commodity === commodity)
    .reduce((latest, { month }) => (month > latest ? month : latest), start);
  return contractsFrom(commodity, start, monthsBetween(start, last) + 1).filter(
    (contract) => contract.month <= last && isLive(contract, snapshot.date),
  );
}

/** The prices of one earlier day. Months without a real price that day are left out. */
export interface EarlierCurve {
  readonly date: IsoDate;
  readonly points: readonly { readonly contract: Contract; readonly price: Decimal }[];
}

/** The curve of so many days before the latest prices, or of a day shortly before that. */
export function earlierCurve(
  record: PriceRecord,
  commodity: Commodity,
  months: readonly Contract[],
  daysAgo: number,
): EarlierCurve | undefined {
  const product = PRODUCTS[commodity.id];
  const wanted = addDays(record.lastDay(product, record.date) ?? record.date, -daysAgo);
  const date = record.lastDay(product, wanted);
  if (!date || daysBetween(date, wanted) > MOST_DAYS_OFF) return undefined;
  const points = months.flatMap((contract) => {
    const price = record.priceOn(contract, date);
    return price ? [{ contract, price }] : [];
  });
  return points.length > 0 ? { date, points } : undefined;
}
