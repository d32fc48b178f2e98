import { DAYS_PER_YEAR, type IsoDate } from '../calendar/iso-date.ts';
import type { Right } from '../contracts/option.ts';
import { isRatio } from '../contracts/products.ts';
import { daysToExpiry, type Series } from '../contracts/series.ts';
import { type Pair, underlyingOf } from '../contracts/underlying.ts';
import type { Decimal } from '../decimal.ts';
import type { LegVols } from '../market/assumptions.ts';
import type { OneFactorInputs, TwoLegInputs } from './model-types.ts';

/** A series' prices and time as the models take them. Here exact prices become numbers. */
export interface Conditions {
  readonly series: Series;
  readonly first: number;
  readonly second: number;
  /**
   * The spread or ratio, worked out from the exact prices. The ratio is rounded as it is at
   * settlement.
   */
  readonly underlying: number;
  /** Calendar days to expiry. */
  readonly days: number;
  readonly rate: number;
  /** What a scenario multiplies every volatility by. */
  readonly volScale: number;
}

export const conditionsOf = (
  series: Series,
  prices: Pair<Decimal>,
  { date, rate, volScale = 1 }: { date: IsoDate; rate: number; volScale?: number },
): Conditions => ({
  series,
  first: prices.first.toNumber(),
  second: prices.second.toNumber(),
  underlying: underlyingOf(series.product, prices).toNumber(),
  days: daysToExpiry(series, date),
  rate,
  volScale,
});

export const yearsOf = ({ days }: Conditions): number => days / DAYS_PER_YEAR;

export const discountOf = (conditions: Conditions): number =>
  Math.exp(-conditions.rate * yearsOf(conditions));

/** A lognormal leg can come near zero but not reach it. */
const LOWEST_LEG = 1e-9;

/**
 * The same conditions at another level of the underlying. The first leg moves, and the second
 * stays.
 */
export function atUnderlying<At extends Conditions>(conditions: At, underlying: number): At {
  const { series, second } = conditions;
  const first = isRatio(series.product) ? second * underlying : second + underlying;
  return { ...conditions, underlying, first: Math.max(first, LOWEST_LEG) };
}

/** Whichever of the call and the put is not in the money at a strike. */
export const outOfTheMoneyAt = ({ underlying }: Conditions, strike: number): Right =>
  strike >= underlying ? 'call' : 'put';

export const oneFactorInputs = (
  at: Conditions,
  right: Right,
  strike: number,
  vol: number,
): OneFactorInputs => ({
  right,
  forward: at.underlying,
  strike,
  years: yearsOf(at),
  rate: at.rate,
  vol,
});

export function twoLegInputs(
  conditions: Conditions,
  legs: LegVols,
  right: Right,
  strike: number,
): TwoLegInputs {
  const { first, second, rate, volScale } = conditions;
  return {
    right,
    first,
    second,
    strike,
    years: yearsOf(conditions),
    rate,
    firstVol: legs.firstVol * volScale,
    secondVol: legs.secondVol * volScale,
    correlation: legs.correlation,
  };
}
