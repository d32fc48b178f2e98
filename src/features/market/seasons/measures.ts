// The two ways to measure a season: by its price, and by its share of full carry.

import { underlyingName, underlyingTick } from '../../../engine/contracts/underlying.ts';
import { Decimal } from '../../../engine/decimal.ts';
import type { PriceRecord } from '../../../engine/market/price-record.ts';
import type { Season } from '../../../engine/market/seasons.ts';
import { formatPercent } from '../../../engine/notation/numbers.ts';
import {
  comparableUnderlying,
  RATES_ON_RECORD,
  sharesOfCarry,
} from '../../../engine/valuation/seasonal-figures.ts';
import type { SeriesPricing } from '../../../engine/valuation/series-pricing.ts';
import type { Snapshot } from '../../../engine/valuation/snapshot.ts';
import type { Writers } from '../../../state/derived/notation.ts';
import type { Axis } from '../../../ui/chart/plot-types.ts';

export interface Measure {
  readonly kind: 'price' | 'carry';
  readonly axis: Omit<Axis, 'domain'>;
  /** A season's values, by the days left to its expiry. */
  readonly valuesOf: (season: Season) => ReadonlyMap<number, Decimal>;
  /** The trade date's value, if it can be compared with the earlier years. */
  readonly today?: Decimal;
  /** Where today's spread would be at full carry. */
  readonly fullCarry?: number;
  /** A level of today's underlying, such as a strike, in this measure. */
  readonly ofLevel: (level: Decimal) => number;
}

/** Only a calendar spread has a full carry, so any other pair is measured by its price. */
export function measureOf(
  kind: Measure['kind'],
  snapshot: Snapshot,
  record: PriceRecord,
  { series, carry }: SeriesPricing,
  write: Writers,
): Measure {
  const today = comparableUnderlying(snapshot, record, series);
  if (kind === 'carry' && carry) {
    return {
      kind,
      axis: {
        title: 'Of full carry',
        tick: (share) => formatPercent(share),
        format: (share) => formatPercent(share),
      },
      valuesOf: (season) =>
        sharesOfCarry(season, season.series === series ? snapshot : RATES_ON_RECORD),
      today: today && new Decimal(carry.share),
      fullCarry: 1,
      ofLevel: (level) => level.neg().div(carry.amount).toNumber(),
    };
  }
  return {
    kind: 'price',
    axis: {
      title: underlyingName(series.product),
      tick: write.strike,
      format: write.nearLevel,
      leastStep: underlyingTick(series.product).toNumber(),
    },
    valuesOf: ({ days }) => new Map(days.map((day) => [day.daysLeft, day.underlying])),
    today,
    fullCarry: today && carry?.amount.neg().toNumber(),
    ofLevel: Number,
  };
}
