import * as v from 'valibot';
import { type IsoDate, isoDate, parseIsoDate } from '../../engine/calendar/iso-date.ts';
import { TRADE_DATES } from '../../engine/calendar/trade-date.ts';
import { COMMODITY_IDS, type CommodityId } from '../../engine/contracts/commodities.ts';
import { PRODUCT_IDS, type ProductId, PRODUCTS } from '../../engine/contracts/products.ts';
import { exchangeCodesOf } from '../../engine/listing/exchange-codes.ts';

/** The first trade date in Databento's history of CME Globex. */
export const FIRST_DAY = isoDate('2010-06-07');

/** How many business days before today “the latest days” begin. */
export const LATEST_DAYS = 5;

/** The options that can be asked for. The soybean-corn ratio has no known code. */
export const OPTION_PRODUCTS = PRODUCT_IDS.filter((id) => exchangeCodesOf(PRODUCTS[id]).length > 0);

/** Trade dates. Both are included. */
export interface Days {
  readonly from: IsoDate;
  readonly to: IsoDate;
}

// ISO dates, and instants from `instantOf`, are in order of time when they are compared as text.
export const earlier = <Text extends string>(a: Text, b: Text): Text => (a < b ? a : b);
export const later = <Text extends string>(a: Text, b: Text): Text => (a > b ? a : b);

export interface Want<Id> extends Days {
  readonly id: Id;
}

/** What one run of `fetch`, or one request from the page, is to bring. It is priced as a whole. */
export interface Job {
  readonly futures: readonly Want<CommodityId>[];
  readonly options: readonly Want<ProductId>[];
  /**
   * Futures settlements that the page already has, by `legKey`. Options are checked against their
   * legs, and this saves buying those a second time.
   */
  readonly storedLegs?: Readonly<Record<string, string>>;
  /** Brings the latest year first, so that the page is of use while the rest arrives. */
  readonly isLatestFirst?: boolean;
}

export const legKey = (date: string, contractId: string): string => `${date} ${contractId}`;

/** The commodities whose futures underlie these products. */
export const commoditiesOf = (products: readonly ProductId[]): CommodityId[] =>
  COMMODITY_IDS.filter((id) =>
    products.some((each) => PRODUCTS[each].first.id === id || PRODUCTS[each].second.id === id),
  );

/** The spread options whose legs are all among these commodities. */
export const optionsOn = (commodities: readonly CommodityId[]): ProductId[] =>
  OPTION_PRODUCTS.filter((id) => commoditiesOf([id]).every((leg) => commodities.includes(leg)));

export const MOST_WANTS = 1000;

export const DATE = v.custom<IsoDate>(
  (text) => typeof text === 'string' && parseIsoDate(text).ok && text <= TRADE_DATES.last,
);

const wants = <Id extends string>(ids: readonly Id[]) =>
  v.pipe(
    v.array(
      v.pipe(
        v.strictObject({ id: v.picklist(ids), from: DATE, to: DATE }),
        v.check(({ from, to }) => from <= to),
      ),
    ),
    v.maxLength(MOST_WANTS),
  );

/** The page can name only products and dates. The command works out every symbol and request. */
export const JOB: v.GenericSchema<unknown, Job> = v.strictObject({
  futures: wants(COMMODITY_IDS),
  options: wants(OPTION_PRODUCTS),
  storedLegs: v.optional(v.record(v.string(), v.pipe(v.string(), v.decimal()))),
  isLatestFirst: v.optional(v.boolean()),
});
