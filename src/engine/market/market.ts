import type { IsoDate } from '../calendar/iso-date.ts';
import { firstPassing, getOrAdd, groupBy, memoizeWeakly } from '../collections.ts';
import type { Contract } from '../contracts/contract.ts';
import { type Instrument, keyOf, symbolOf } from '../contracts/instrument.ts';
import { isCabinet, type Price } from '../contracts/premium.ts';
import type { Series } from '../contracts/series.ts';
import { type Pair, underlyingOf } from '../contracts/underlying.ts';
import type { Decimal } from '../decimal.ts';

/** One instrument's day. Only a futures spread, whose legs define it, may lack `settle`. */
export interface Settlement {
  readonly settle?: Price;
  readonly high?: Decimal;
  readonly low?: Decimal;
  /** The exchange's, per long option. */
  readonly delta?: number;
  readonly volume?: number;
  readonly openInterest?: number;
}

export interface History {
  readonly instrument: Instrument;
  readonly days: ReadonlyMap<IsoDate, Settlement>;
}

/** Settlements by instrument and date. Never changed in place. */
export interface Market {
  /** By the instrument's key. */
  readonly histories: ReadonlyMap<string, History>;
}

export interface MarketRow {
  readonly date: IsoDate;
  readonly instrument: Instrument;
  readonly settlement: Settlement;
}

export const EMPTY_MARKET: Market = { histories: new Map() };

/** Of two rows for one instrument and date, the later wins. */
export function marketOf(rows: Iterable<MarketRow>): Market {
  const histories = new Map<string, { instrument: Instrument; days: Map<IsoDate, Settlement> }>();
  for (const { date, instrument, settlement } of rows) {
    getOrAdd(histories, keyOf(instrument), () => ({ instrument, days: new Map() })).days.set(
      date,
      settlement,
    );
  }
  return { histories };
}

/** In ascending order. */
export const datesOf = memoizeWeakly((history: History): readonly IsoDate[] =>
  [...history.days.keys()].sort(),
);

const bySymbol = memoizeWeakly((market: Market) =>
  groupBy(market.histories.values(), ({ instrument }) => symbolOf(instrument)),
);

/** A series' traded range and every option on it. */
export const historiesOf = (market: Market, series: Series): readonly History[] =>
  bySymbol(market).get(series.id) ?? [];

export const settlementOn = (
  market: Market,
  instrument: Instrument,
  date: IsoDate,
): Settlement | undefined => market.histories.get(keyOf(instrument))?.days.get(date);

export function priceOn(market: Market, contract: Contract, date: IsoDate): Decimal | undefined {
  const settle = market.histories.get(contract.id)?.days.get(date)?.settle;
  return settle && !isCabinet(settle) ? settle : undefined;
}

/** The days on which a contract has a price, up to and including `date`, in ascending order. */
export function datesThrough(
  market: Market,
  contract: Contract,
  date: IsoDate,
): readonly IsoDate[] {
  const history = market.histories.get(contract.id);
  const dates = history ? datesOf(history) : [];
  return dates.slice(
    0,
    firstPassing(0, dates.length - 1, (index) => (dates[index] ?? '') > date),
  );
}

export function legsOn(market: Market, series: Series, date: IsoDate): Pair<Decimal> | undefined {
  const first = priceOn(market, series.first, date);
  const second = priceOn(market, series.second, date);
  return first && second && { first, second };
}

export function underlyingOn(market: Market, series: Series, date: IsoDate): Decimal | undefined {
  const legs = legsOn(market, series, date);
  return legs && underlyingOf(series.product, legs);
}
