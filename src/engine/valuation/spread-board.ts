import type { IsoDate } from '../calendar/iso-date.ts';
import type { AsOf } from '../contracts/editions.ts';
import { daysToExpiry, type Series } from '../contracts/series.ts';
import type { Decimal } from '../decimal.ts';
import { inListingOrder, listedSeries } from '../listing/listed-series.ts';
import type { FullCarry } from '../market/full-carry.ts';
import { historyOf } from '../market/history.ts';
import type { Market } from '../market/market.ts';
import { type PriceRecord, suitsRecord } from '../market/price-record.ts';
import { type Provenance, provenanceOf } from '../market/provenance.ts';
import { quoteDates, quotedSeries } from '../market/quotes.ts';
import { realisedOver } from '../market/realised.ts';
import { type Quartiles, quartilesOf, type Rank, rankAmong } from '../market/seasonal-range.ts';
import { dayNear, earlierSeries, type SeasonDay, yearOfSeries } from '../market/seasons.ts';
import { comparableUnderlying } from './seasonal-figures.ts';
import { carryOf } from './series-pricing.ts';
import type { Snapshot } from './snapshot.ts';
import { seriesLevel } from './sourced-level.ts';

/** What a pair's option quotes show. */
export interface QuotedOptions {
  readonly date: IsoDate;
  /** At the money. There is none where the user has entered a volatility instead. */
  readonly impliedVol?: number;
  readonly realisedVol?: number;
  /** Of the quoted strikes that give one. */
  readonly openInterest?: number;
}

/** One pair on the trade date, and at the same point of earlier years. */
export interface BoardRow {
  readonly series: Series;
  readonly provenance: Provenance;
  /** There is none where a leg is a sample among real prices. */
  readonly underlying?: Decimal;
  readonly daysLeft: number;
  readonly carry?: FullCarry;
  /** Whether the interest in full carry is on a sample price, as it is where only a spread was typed. */
  readonly isCarryRough: boolean;
  readonly earlier: readonly { readonly series: Series; readonly day: SeasonDay }[];
  readonly quartiles?: Quartiles;
  readonly rank?: Rank;
  readonly options?: QuotedOptions;
}

const hasQuotes = (market: Market, series: Series, { date }: Pick<AsOf, 'date'>): boolean =>
  series.expiry >= date && quoteDates(market, series.id, date).length > 0;

/** The listed pairs of the product in view, with any other that is quoted or is itself in view. */
export function boardSeries(market: Market, inView: Series, asOf: AsOf): Series[] {
  const { product } = inView;
  const quoted = quotedSeries(market).filter(
    (series) => series.product === product && hasQuotes(market, series, asOf),
  );
  return [...new Set([...listedSeries(product, asOf), ...quoted, inView])].sort(inListingOrder);
}

function quotedOptions(snapshot: Snapshot, series: Series): QuotedOptions | undefined {
  const { market, date } = snapshot;
  if (!hasQuotes(market, series, snapshot)) return undefined;
  const { quotes, model } = snapshot.pricingOf(series);
  if (!quotes[0]) return undefined;
  const interests = quotes.flatMap(({ openInterest }) => openInterest ?? []);
  return {
    date: quotes[0].date,
    impliedVol: model.source === 'quotes' ? model.vol : undefined,
    realisedVol: realisedOver(series.product, historyOf(market, series), date)?.vol,
    openInterest: interests.length > 0 ? interests.reduce((a, b) => a + b) : undefined,
  };
}

export function boardRow(
  snapshot: Snapshot,
  record: PriceRecord,
  series: Series,
  skippedYears: readonly number[],
): BoardRow {
  const { value, provenance } = seriesLevel(snapshot, series);
  const hasPrice = suitsRecord(record, provenance);
  const daysLeft = daysToExpiry(series, snapshot.date);
  const earlier = earlierSeries(record, series)
    .filter((other) => !skippedYears.includes(yearOfSeries(other)))
    .flatMap((other) => {
      const day = dayNear(record, other, daysLeft);
      return day ? [{ series: other, day }] : [];
    });
  const values = earlier.map(({ day }) => day.underlying);
  const today = comparableUnderlying(snapshot, record, series);
  return {
    series,
    provenance,
    underlying: hasPrice ? value : undefined,
    daysLeft,
    carry: hasPrice ? carryOf(snapshot, series) : undefined,
    isCarryRough: !suitsRecord(record, provenanceOf(snapshot.priceOf(series.first))),
    earlier,
    quartiles: quartilesOf(values),
    rank: today && values.length > 0 ? rankAmong(values, today) : undefined,
    options: quotedOptions(snapshot, series),
  };
}

export const spreadBoard = (
  snapshot: Snapshot,
  record: PriceRecord,
  inView: Series,
  asOf: AsOf,
  skippedYears: readonly number[],
): BoardRow[] =>
  boardSeries(snapshot.market, inView, asOf).map((series) =>
    boardRow(snapshot, record, series, skippedYears),
  );
