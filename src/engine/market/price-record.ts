import { businessDayOnOrBefore, isBusinessDay } from '../calendar/business-days.ts';
import { type IsoDate, yearOf } from '../calendar/iso-date.ts';
import { FIRST_PRICE_DATE } from '../calendar/trade-date.ts';
import { byText } from '../collections.ts';
import type { Contract } from '../contracts/contract.ts';
import { commoditiesOf, type Product } from '../contracts/products.ts';
import type { Decimal } from '../decimal.ts';
import { contractsIn, datesThrough, type Market, priceOn } from './market.ts';
import { isAllSample, type Provenance, usesSample } from './provenance.ts';
import { samplePrice } from './sample.ts';
import { typedSpreadDays } from './typed-spread.ts';

/** The futures prices of every day up to a trade date. It gives no later price, and no estimate. */
export interface PriceRecord {
  readonly date: IsoDate;
  /** Whether the prices are the sample's. A record never has both those and real ones. */
  readonly isMadeUp: boolean;
  readonly hasPrices: (contract: Contract) => boolean;
  readonly priceOn: (contract: Contract, date: IsoDate) => Decimal | undefined;
  /** The latest day, up to `through`, on which any month or spread of the product has a price. */
  readonly lastDay: (product: Product, through: IsoDate) => IsoDate | undefined;
}

/** Whether a figure may stand beside the record's. Samples and real prices are never mixed. */
export const suitsRecord = ({ isMadeUp }: PriceRecord, provenance: Provenance): boolean =>
  isMadeUp ? isAllSample(provenance) : !usesSample(provenance);

/** The months of the product's commodities that have a price on any day. */
export const monthsOf = (market: Market, product: Product): Contract[] =>
  commoditiesOf(product).flatMap((commodity) => contractsIn(market, commodity));

function lastDay(market: Market, product: Product, through: IsoDate): IsoDate | undefined {
  const priced = monthsOf(market, product).flatMap(
    (contract) => datesThrough(market, contract, through).at(-1) ?? [],
  );
  const typed = commoditiesOf(product).flatMap((commodity) => typedSpreadDays(market, commodity));
  return [...priced, ...typed.filter((day) => day <= through)].sort(byText).at(-1);
}

export const recordOf = (market: Market, date: IsoDate): PriceRecord => ({
  date,
  isMadeUp: false,
  hasPrices: (contract) => datesThrough(market, contract, date).length > 0,
  priceOn: (contract, day) => (day <= date ? priceOn(market, contract, day) : undefined),
  lastDay: (product, through) => lastDay(market, product, through),
});

/** The first day on which any month of the product has a price, if that is no later than `through`. */
export const firstPricedDay = (
  market: Market,
  product: Product,
  through: IsoDate,
): IsoDate | undefined =>
  monthsOf(market, product)
    .flatMap((contract) => datesThrough(market, contract, through)[0] ?? [])
    .sort(byText)[0];

const SAMPLE_YEARS = 5;

export const sampleRecord = (date: IsoDate): PriceRecord => ({
  date,
  isMadeUp: true,
  hasPrices: ({ month }) => yearOf(month) > yearOf(date) - SAMPLE_YEARS,
  priceOn: (contract, day) =>
    day >= FIRST_PRICE_DATE && day <= date && isBusinessDay(day)
      ? samplePrice(contract, day)
      : undefined,
  lastDay: (_, through) => businessDayOnOrBefore(through),
});

/** The user's prices or, while they have none of this product, the sample's. */
export const recordFor = (market: Market, product: Product, date: IsoDate): PriceRecord =>
  lastDay(market, product, date) ? recordOf(market, date) : sampleRecord(date);
