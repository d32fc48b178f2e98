import { isoDate } from '../calendar/iso-date.ts';
import { Decimal, ZERO } from '../decimal.ts';
import { dailyLimit, type DailyLimits } from './daily-limits.ts';
import { type AsOf, termsDate } from './editions.ts';
import { isRatio } from './products.ts';
import type { Series } from './series.ts';

/** SER-7075 ended the band after this day. */
export const LAST_DAY_OF_BAND = isoDate('2014-04-30');

export interface PremiumBand {
  readonly low: Decimal;
  readonly high: Decimal;
}

/**
 * Rule 10J05: a premium may differ from its previous settlement by at most the sum of the two legs'
 * daily limits. There is no band for the ratio option, on the last day, or if a leg's limit is unknown.
 */
export function premiumBand(
  series: Series,
  settlement: Decimal,
  asOf: AsOf,
  own?: DailyLimits,
): PremiumBand | undefined {
  const applies = termsDate(asOf) <= LAST_DAY_OF_BAND && asOf.date < series.expiry;
  const first = dailyLimit(series.first, asOf.date, own);
  const second = dailyLimit(series.second, asOf.date, own);
  if (!applies || isRatio(series.product) || first.kind !== 'known' || second.kind !== 'known') {
    return undefined;
  }
  const width = first.amount.plus(second.amount);
  return { low: Decimal.max(ZERO, settlement.minus(width)), high: settlement.plus(width) };
}
