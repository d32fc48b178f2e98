import type { Series } from '../contracts/series.ts';
import { underlyingOf } from '../contracts/underlying.ts';
import type { Decimal } from '../decimal.ts';
import { pricesOf, type Provenance } from '../market/provenance.ts';
import { spreadProvenance } from '../market/typed-spread.ts';
import { legsOf, type PricingDay } from './series-pricing.ts';

/** A price, a spread or a ratio on one day, with what it rests on. */
export interface SourcedLevel {
  readonly value: Decimal;
  readonly provenance: Provenance;
}

/** A series' spread or ratio. Unlike `pricingOf`, it fits no model. */
export function seriesLevel(day: PricingDay, series: Series): SourcedLevel {
  const legs = legsOf(day, series);
  return {
    value: underlyingOf(series.product, pricesOf(legs)),
    provenance: spreadProvenance(series, legs),
  };
}
