import { addDays } from '../calendar/iso-date.ts';
import { isRatio } from '../contracts/products.ts';
import type { Series } from '../contracts/series.ts';
import type { Pair } from '../contracts/underlying.ts';
import type { Decimal } from '../decimal.ts';
import { type Scenario, underScenario } from './scenario.ts';
import type { SeriesPricing } from './series-pricing.ts';
import type { Snapshot } from './snapshot.ts';

/** A scenario in the terms of one series, as the chain's sliders give it. */
export interface WhatIf {
  readonly underlying?: Decimal;
  /** The days left to expiry. */
  readonly days?: number;
  readonly volScale?: number;
}

/** The move that brings a series to a level. Its first leg moves, while the second stays. */
export function moveTo({ series, legs }: SeriesPricing, level: Decimal): Scenario {
  const { price } = legs.second;
  const first = isRatio(series.product) ? price.times(level) : price.plus(level);
  return { moves: new Map([[series.first, first.minus(legs.first.price)]]) };
}

/** The moves that bring both legs of a series to these prices. */
export const moveLegsTo = ({ series, legs }: SeriesPricing, prices: Pair<Decimal>): Scenario => ({
  moves: new Map([
    [series.first, prices.first.minus(legs.first.price)],
    [series.second, prices.second.minus(legs.second.price)],
  ]),
});

/** Applies the what-if to a snapshot. If it changes nothing, the same object is returned. */
export function underWhatIf(snapshot: Snapshot, series: Series, whatIf: WhatIf): Snapshot {
  const pricing = snapshot.pricingOf(series);
  const { underlying = pricing.underlying, days = pricing.days, volScale = 1 } = whatIf;
  const isMoved = !underlying.eq(pricing.underlying);
  const isLater = days < pricing.days;
  if (!isMoved && !isLater && volScale === 1) return snapshot;
  return underScenario(snapshot, {
    ...(isMoved && moveTo(pricing, underlying)),
    date: isLater ? addDays(series.expiry, -days) : undefined,
    volScale,
  });
}
