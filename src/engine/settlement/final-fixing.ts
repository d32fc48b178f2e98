import type { IsoDate } from '../calendar/iso-date.ts';
import { isRatio } from '../contracts/products.ts';
import type { Series } from '../contracts/series.ts';
import { underlyingOf } from '../contracts/underlying.ts';
import type { Decimal } from '../decimal.ts';
import { decidingDay, type DisruptionInputs, disruptionTimeline } from './disruption.ts';
import type { Fixing } from './exercise.ts';

export type FinalFixing = { readonly date: IsoDate } & (
  | ({ readonly status: 'settled' } & Fixing)
  | { readonly status: 'needs-prices' | 'exchange-decides' }
);

/** The prices that a series settles on. `exchangeRatio` is used only if the exchange must set the ratio. */
export function finalFixing(
  series: Series,
  inputs: DisruptionInputs,
  exchangeRatio?: Decimal,
): FinalFixing {
  const day = isRatio(series.product) ? decidingDay(disruptionTimeline(series, inputs)) : undefined;
  const date = day?.date ?? series.expiry;
  if (day?.role === 'exchange-decides') {
    return exchangeRatio
      ? { status: 'settled', date, underlying: exchangeRatio }
      : { status: 'exchange-decides', date };
  }
  const first = inputs.priceOn('first', date);
  const second = inputs.priceOn('second', date);
  if (!first || !second) return { status: 'needs-prices', date };
  const prices = { first, second };
  return { status: 'settled', date, prices, underlying: underlyingOf(series.product, prices) };
}
