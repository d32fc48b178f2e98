// Most lessons use made-up prices. So that nobody takes them for history, they are always marked as
// samples, they are given for both legs together, and they all belong to one date.

import { addBusinessDays } from '../calendar/business-days.ts';
import { isoDate, type IsoDate } from '../calendar/iso-date.ts';
import type { Contract } from '../contracts/contract.ts';
import { LEGS, parseSeriesId, type Series } from '../contracts/series.ts';
import type { Pair } from '../contracts/underlying.ts';
import { ascending, Decimal } from '../decimal.ts';
import { ownRun, type OwnStrike } from '../listing/own-run.ts';
import { EMPTY_MARKET } from '../market/market.ts';
import type { SourcedPrice } from '../market/provenance.ts';
import { unwrap } from '../result.ts';
import type { ModelInputs } from '../valuation/models/table.ts';
import type { SeriesPricing } from '../valuation/series-pricing.ts';
import { type Snapshot, snapshotOf } from '../valuation/snapshot.ts';

export const LESSON_DATE = isoDate('2026-12-21');
export const LESSON_AS_OF = { date: LESSON_DATE, edition: 'trade-date' } as const;

export const lessonSeries = (id: string): Series => unwrap(parseSeriesId(id), 'series');

/** The running example: March corn at 452'2 and May at 460'6, with 60 days left. */
export const MARCH_MAY = lessonSeries('ZCH27-ZCK27');
export const USUAL_SPREAD = new Decimal('-8.5');
const MARCH_PRICE = new Decimal('452.25');

/** March stays where it is, and May moves to make the spread. */
export const marchMayAt = (spread: Decimal): Pair<Decimal> => ({
  first: MARCH_PRICE,
  second: MARCH_PRICE.minus(spread),
});

export const asSample = (series: Series, prices: Pair<Decimal>): Map<Contract, SourcedPrice> =>
  new Map(
    LEGS.map((leg) => [series[leg], { price: prices[leg], date: LESSON_DATE, source: 'sample' }]),
  );

/** It uses none of the reader's own prices or settings, so a whole class sees the same figures. */
export const marchMaySnapshot = (spread: Decimal, model?: ModelInputs): Snapshot =>
  snapshotOf({
    market: EMPTY_MARKET,
    date: LESSON_DATE,
    prices: asSample(MARCH_MAY, marchMayAt(spread)),
    modelInputs: () => model,
  });

export const marchMayPricing = (spread = USUAL_SPREAD, model?: ModelInputs): SeriesPricing =>
  marchMaySnapshot(spread, model).pricingOf(MARCH_MAY);

/** The strikes, ascending, of a series that was opened at one settlement, after the spread traded at `sale`. */
export function ladderAfterSale(opening: Decimal, sale: Decimal): OwnStrike[] {
  const day = (date: IsoDate, underlying: Decimal) => ({
    date,
    underlying,
    prices: marchMayAt(underlying),
  });
  const days = [day(addBusinessDays(LESSON_DATE, -1), opening), day(LESSON_DATE, sale)];
  return unwrap(ownRun(MARCH_MAY, days, LESSON_AS_OF), 'sale').sort((a, b) =>
    ascending(a.strike, b.strike),
  );
}
