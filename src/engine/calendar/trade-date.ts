import { fail, ok, type Result } from '../result.ts';
import { businessDayOnOrBefore } from './business-days.ts';
import { type IsoDate, isoDate } from './iso-date.ts';

export const TRADE_DATES = { first: isoDate('2009-06-01'), last: isoDate('2099-12-31') } as const;

export const FIRST_PRICE_DATE = isoDate('2008-01-01');

/** On a weekend or a holiday, the trade date is the business day before. */
export function tradeDateOn(date: IsoDate): Result<IsoDate> {
  const { first, last } = TRADE_DATES;
  return date < first || date > last
    ? fail(`Trade dates run from ${first} through ${last}, and ${date} is outside them.`)
    : ok(businessDayOnOrBefore(date));
}
