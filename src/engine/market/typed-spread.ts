// A trader quotes the spread, and often knows it better than either leg. If one leg has a real
// price that day, a typed spread is stored as the other leg's price. Otherwise it is stored as a
// spread, so that a sample or an estimate is never labelled as a price that the user typed.

import type { IsoDate } from '../calendar/iso-date.ts';
import { byText, groupBy, memoizeWeakly } from '../collections.ts';
import type { Commodity } from '../contracts/commodities.ts';
import type { Contract } from '../contracts/contract.ts';
import { futuresOf } from '../contracts/instrument.ts';
import { isCabinet } from '../contracts/premium.ts';
import { isCalendarSpread, isRatio } from '../contracts/products.ts';
import { type LegName, LEGS, type Series } from '../contracts/series.ts';
import type { Pair } from '../contracts/underlying.ts';
import { Decimal, nearestMultiple } from '../decimal.ts';
import { fail, ok, type Result } from '../result.ts';
import { datesOf, datesThrough, type Market, type MarketRow } from './market.ts';
import { type Provenance, provenanceOf, type SourcedPrice } from './provenance.ts';

/** A typed spread or ratio, and one of its two legs. */
export interface SpreadLeg {
  readonly series: Series;
  readonly leg: LegName;
  readonly level: Decimal;
  readonly date: IsoDate;
}

const otherLeg = (leg: LegName): LegName => (leg === 'first' ? 'second' : 'first');

/**
 * The leg that a typed spread sets. A calendar spread keeps its nearby month, and the other two
 * products keep corn.
 */
export const legSetBySpread = ({ product }: Series): LegName =>
  isCalendarSpread(product) ? 'second' : 'first';

/** The price of one leg that makes the spread or the ratio, given the other leg's. */
function legPrice({ series, leg, level }: SpreadLeg, other: Decimal): Decimal {
  if (!isRatio(series.product)) return leg === 'first' ? other.plus(level) : other.minus(level);
  const exact = leg === 'first' ? other.times(level) : other.div(level);
  return nearestMultiple(exact, series[leg].commodity.tick);
}

const isOfTheDay = ({ source, date }: SourcedPrice, day: IsoDate): boolean =>
  date === day && source !== 'sample' && source !== 'estimated';

/** What to store for a spread that is typed while the legs stand at `legs`. */
export function typedSpreadRow(
  series: Series,
  level: Decimal,
  legs: Pair<SourcedPrice>,
  date: IsoDate,
): Result<MarketRow> {
  const isReal = (leg: LegName) => isOfTheDay(legs[leg], date);
  // A month's real price is never overwritten from another month's estimate.
  const keepsSecond = isCalendarSpread(series.product) && isReal('second') && !isReal('first');
  const leg = keepsSecond ? 'first' : legSetBySpread(series);
  const price = legPrice({ series, leg, level, date }, legs[otherLeg(leg)].price);
  if (price.lte(0)) return fail(`That would put ${series[leg].id} at or below zero.`);
  return ok(
    LEGS.some(isReal)
      ? { date, instrument: futuresOf(series[leg]), settlement: { settle: price } }
      : { date, instrument: { kind: 'futures-spread', series }, settlement: { settle: level } },
  );
}

const typedSpreadsByContract = memoizeWeakly((market: Market) => {
  const typed = [...market.histories.values()].flatMap((history): SpreadLeg[] => {
    const { instrument } = history;
    if (instrument.kind !== 'futures-spread') return [];
    return datesOf(history).flatMap((date) => {
      const { source, settle } = history.days.get(date) ?? {};
      if (source !== 'typed' || !settle || isCabinet(settle)) return [];
      return LEGS.map((leg) => ({ series: instrument.series, leg, level: settle, date }));
    });
  });
  const latestFirst = typed.sort((a, b) => byText(b.date, a.date));
  return groupBy(latestFirst, ({ series, leg }) => series[leg]);
});

/** The stored spreads that have this contract as a leg, the latest first. */
export const typedSpreadsOf = (market: Market, contract: Contract): readonly SpreadLeg[] =>
  typedSpreadsByContract(market).get(contract) ?? [];

/** The days on which a spread was stored that has a month of this commodity as a leg. */
export const typedSpreadDays = (market: Market, commodity: Commodity): IsoDate[] =>
  [...typedSpreadsByContract(market)].flatMap(([contract, spreads]) =>
    contract.commodity === commodity ? spreads.map(({ date }) => date) : [],
  );

/** The typed spread that sets a contract's price on a day. A real price since that spread ends it. */
function spreadFollowed(market: Market, contract: Contract, day: IsoDate): SpreadLeg | undefined {
  const isPricedSince = (month: Contract, since: IsoDate) =>
    (datesThrough(market, month, day).at(-1) ?? '') >= since;
  return typedSpreadsOf(market, contract).find(
    ({ series, leg, date }) =>
      date <= day &&
      !isPricedSince(contract, date) &&
      (leg === legSetBySpread(series) || isPricedSince(series[otherLeg(leg)], date)),
  );
}

/**
 * A contract's price on a day, which is `curvePrice` unless a typed spread ties it to another
 * contract. Its price level is then only as good as that contract's, and is labelled so.
 */
export function priceWithTypedSpreads(
  market: Market,
  contract: Contract,
  day: IsoDate,
  curvePrice: (contract: Contract) => SourcedPrice,
): SourcedPrice {
  const spread = spreadFollowed(market, contract, day);
  if (!spread) return curvePrice(contract);
  const { series, leg, date } = spread;
  const otherContract = series[otherLeg(leg)];
  // Spreads are chained in one direction only, so that they cannot form a circle.
  const other =
    leg === legSetBySpread(series)
      ? priceWithTypedSpreads(market, otherContract, day, curvePrice)
      : curvePrice(otherContract);
  const price = Decimal.max(legPrice(spread, other.price), contract.commodity.tick);
  const typedSpread = { series, date };
  if (other.source === 'sample') return { price, typedSpread, source: 'sample', date: day };
  return date === day && isOfTheDay(other, day)
    ? { price, typedSpread, source: 'typed', date }
    : { price, typedSpread, source: 'estimated', date: other.date < date ? other.date : date };
}

/** The day on which this series' own spread was typed, if that is what its legs stand at. */
export const spreadTypedOn = (series: Series, legs: Pair<SourcedPrice>): IsoDate | undefined =>
  LEGS.map((leg) => legs[leg].typedSpread).find((typed) => typed?.series === series)?.date;

/** What a spread or a ratio rests on. A typed one is the user's own, even where its legs are not. */
export function spreadProvenance(series: Series, legs: Pair<SourcedPrice>): Provenance {
  const date = spreadTypedOn(series, legs);
  return date ? provenanceOf({ source: 'typed', date }) : provenanceOf(legs.first, legs.second);
}
