import { DAYS_PER_YEAR, daysBetween, type IsoDate } from '../calendar/iso-date.ts';
import { isRatio } from '../contracts/products.ts';
import type { Series } from '../contracts/series.ts';
import { type Pair, underlyingOf } from '../contracts/underlying.ts';
import type { Decimal } from '../decimal.ts';
import type { LegVols } from '../market/assumptions.ts';
import { type Smile, smileVol } from './smile.ts';

export type ModelKind = 'normal' | 'two-leg' | 'ratio';

export interface Model {
  readonly kind: ModelKind;
  /** At the money: in price units a year for a spread, and a share for the ratio. */
  readonly vol: number;
  /** Where it has points, it takes the place of `vol`. The two-leg model has no use for it. */
  readonly smile: Smile;
  /** The two-leg model's inputs, and what sets the ratio's forward. */
  readonly legs: LegVols;
}

/** A series' prices and time as the models take them. Here exact prices become numbers. */
export interface Conditions {
  readonly series: Series;
  readonly first: number;
  readonly second: number;
  /** Worked out exactly, and for the ratio rounded as it settles. */
  readonly underlying: number;
  /** Calendar days to expiry. */
  readonly days: number;
  readonly rate: number;
}

/** All that it takes to value any option of a series. */
export interface Pricer extends Conditions {
  readonly model: Model;
}

export const daysToExpiry = (series: Series, date: IsoDate): number =>
  Math.max(0, daysBetween(date, series.expiry));

export const atPrices = (series: Series, prices: Pair<Decimal>) => ({
  first: prices.first.toNumber(),
  second: prices.second.toNumber(),
  underlying: underlyingOf(series.product, prices).toNumber(),
});

export const conditionsOf = (
  series: Series,
  prices: Pair<Decimal>,
  date: IsoDate,
  rate: number,
): Conditions => ({ series, ...atPrices(series, prices), days: daysToExpiry(series, date), rate });

export const yearsOf = ({ days }: Conditions): number => days / DAYS_PER_YEAR;

export const volAt = ({ smile, vol }: Model, strike: number): number =>
  smileVol(smile, strike) ?? vol;

/** A lognormal leg can come near zero but not reach it. */
const LOWEST_LEG = 1e-9;

/** The underlying moves by its first leg, while the second stays. */
export function atUnderlying(pricer: Pricer, underlying: number): Pricer {
  const { series, second } = pricer;
  const first = isRatio(series.product) ? second * underlying : second + underlying;
  return { ...pricer, underlying, first: Math.max(first, LOWEST_LEG) };
}

/** Every volatility of the model, multiplied. */
export function withVolScale(pricer: Pricer, scale: number): Pricer {
  const { kind, vol, smile, legs } = pricer.model;
  // The ratio's legs only set its forward, which a change of volatility leaves where it is.
  const legScale = kind === 'ratio' ? 1 : scale;
  const model = {
    kind,
    vol: vol * scale,
    smile: smile.map((point) => ({ ...point, vol: point.vol * scale })),
    legs: { ...legs, firstVol: legs.firstVol * legScale, secondVol: legs.secondVol * legScale },
  };
  return { ...pricer, model };
}

/** One standard deviation of the underlying at expiry, in its own units. */
export function deviationOf(pricer: Pricer): number {
  const scale = pricer.model.kind === 'ratio' ? pricer.underlying : 1;
  return scale * pricer.model.vol * Math.sqrt(yearsOf(pricer));
}

export interface WhatIf {
  readonly underlying?: Decimal;
  /** Left to expiry. */
  readonly days?: number;
  readonly volScale?: number;
}

export function withWhatIf(pricer: Pricer, { underlying, days, volScale }: WhatIf): Pricer {
  const moved = underlying ? atUnderlying(pricer, underlying.toNumber()) : pricer;
  const later = days === undefined ? moved : { ...moved, days: Math.min(days, pricer.days) };
  return volScale === undefined ? later : withVolScale(later, volScale);
}
