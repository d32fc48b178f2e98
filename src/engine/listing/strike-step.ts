import { termsDateSince, type AsOf } from '../contracts/editions.ts';
import type { Series } from '../contracts/series.ts';
import { termOn } from '../contracts/terms.ts';
import type { Decimal } from '../decimal.ts';
import { isConsecutive, listedSince } from './listed-series.ts';

/**
 * 01.J: a series keeps the strike step of its first trading day. A pair that is not on the schedule
 * takes the trade date's.
 */
export function strikeStep(series: Series, asOf: AsOf): Decimal {
  const { launch, strikeSteps } = series.product;
  const lastDay = asOf.date < series.expiry ? asOf.date : series.expiry;
  const firstDay = listedSince(series, { ...asOf, date: lastDay }) ?? lastDay;
  const date = termsDateSince(launch, { ...asOf, date: firstDay });
  const steps = termOn(strikeSteps, date).value;
  return isConsecutive(series) ? steps.consecutive : steps.other;
}
