import type { IsoDate } from '../calendar/iso-date.ts';
import { byText, firstPassing, getOrAdd, groupBy, memoizeWeakly } from '../collections.ts';
import type { Commodity } from '../contracts/commodities.ts';
import type { Contract } from '../contracts/contract.ts';
import { type Instrument, keyOf, symbolOf } from '../contracts/instrument.ts';
import { isCabinet, type Price } from '../contracts/premium.ts';
import type { Series } from '../contracts/series.ts';
import { type Pair, underlyingOf } from '../contracts/underlying.ts';
import type { Decimal } from '../decimal.ts';
import type { SourcedPrice } from './provenance.ts';

/**
 * One instrument's prices on one day. Only a futures spread may lack `settle`, because its legs
 * define it.
 */
export interface Settlement {
  readonly settle?: Price;
  readonly high?: Decimal;
  readonly low?: Decimal;
  /** An option's bid and offer. If it has no settlement, `settle` is halfway between them. */
  readonly bid?: Decimal;
  readonly ask?: Decimal;
  /** The exchange's delta for one long option. */
  readonly delta?: number;
  readonly volume?: number;
  readonly openInterest?: number;
  /** Where `settle` is from, if it was not imported. */
  readonly source?: 'typed' | 'linked';
  /**
   * Which of the app's sources an imported price is from, such as a vendor. It is used only in
   * labels.
   */
  readonly sourceId?: string;
  /** The imported settlement that a typed or linked price has replaced. */
  readonly imported?: Price;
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

/**
 * The histories of every option with this symbol. For a series, that includes the futures spread's
 * own high and low.
 */
export const historiesOf = (market: Market, symbol: string): readonly History[] =>
  bySymbol(market).get(symbol) ?? [];

const byCommodity = memoizeWeakly((market: Market) =>
  groupBy(
    [...market.histories.values()]
      .flatMap(({ instrument }) =>
        instrument.kind === 'futures' && !instrument.mini ? [instrument.contract] : [],
      )
      .sort((a, b) => byText(a.month, b.month)),
    ({ commodity }) => commodity,
  ),
);

/** The months of a commodity that have a price on any day, the earliest first. */
export const contractsIn = (market: Market, commodity: Commodity): readonly Contract[] =>
  byCommodity(market).get(commodity) ?? [];

export const settlementOn = (
  market: Market,
  instrument: Instrument,
  date: IsoDate,
): Settlement | undefined => market.histories.get(keyOf(instrument))?.days.get(date);

const dayOf = (market: Market, contract: Contract, date: IsoDate): Settlement | undefined =>
  market.histories.get(contract.id)?.days.get(date);

const asFuturesPrice = (price?: Price): Decimal | undefined =>
  price && !isCabinet(price) ? price : undefined;

export const priceOn = (market: Market, contract: Contract, date: IsoDate): Decimal | undefined =>
  asFuturesPrice(dayOf(market, contract, date)?.settle);

/** A contract's price of that very day, with its source. */
export function ownPriceOn(
  market: Market,
  contract: Contract,
  date: IsoDate,
): SourcedPrice | undefined {
  const day = dayOf(market, contract, date);
  const price = asFuturesPrice(day?.settle);
  if (!day || !price) return undefined;
  return day.source
    ? { price, date, source: day.source }
    : { price, date, source: 'imported', sourceId: day.sourceId };
}

/** The settlement as it was imported, whatever has been typed over it. */
export function importedPriceOn(
  market: Market,
  contract: Contract,
  date: IsoDate,
): Decimal | undefined {
  const day = dayOf(market, contract, date);
  return asFuturesPrice(day?.source ? day.imported : day?.settle);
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

export function legsOn(
  market: Market,
  series: Series,
  date: IsoDate,
  lookUp = priceOn,
): Pair<Decimal> | undefined {
  const first = lookUp(market, series.first, date);
  const second = lookUp(market, series.second, date);
  return first && second && { first, second };
}

export function underlyingOn(market: Market, series: Series, date: IsoDate): Decimal | undefined {
  const legs = legsOn(market, series, date);
  return legs && underlyingOf(series.product, legs);
}
