import { businessDaysIn } from '../calendar/business-days.ts';
import { addDays, type IsoDate } from '../calendar/iso-date.ts';
import { FIRST_PRICE_DATE } from '../calendar/trade-date.ts';
import { getOrAdd, memoize, memoizeWeakly } from '../collections.ts';
import type { Contract } from '../contracts/contract.ts';
import type { Series } from '../contracts/series.ts';
import { type Pair, underlyingOf } from '../contracts/underlying.ts';
import type { Decimal } from '../decimal.ts';
import { legsOn, type Market } from './market.ts';
import { samplePrice } from './sample.ts';

/** A day on which both legs settled, the spread itself traded, or both. */
export interface SeriesDay {
  readonly date: IsoDate;
  readonly prices?: Pair<Decimal>;
  readonly underlying?: Decimal;
  readonly high?: Decimal;
  readonly low?: Decimal;
}

export type SettledDay = SeriesDay & Required<Pick<SeriesDay, 'prices' | 'underlying'>>;

/** Gives the days of any series, in ascending order. */
export type HistorySource = (series: Series) => readonly SeriesDay[];

export const isSettled = (day: SeriesDay): day is SettledDay => day.prices !== undefined;

/** A series' days with both legs' prices, up to a date or to its expiry. */
export const settledThrough = (
  source: HistorySource,
  series: Series,
  through: IsoDate,
): SettledDay[] =>
  source(series)
    .filter(isSettled)
    .filter(({ date }) => date <= through && date <= series.expiry);

const settledDay = (series: Series, date: IsoDate, prices?: Pair<Decimal>): SeriesDay => ({
  date,
  prices,
  underlying: prices && underlyingOf(series.product, prices),
});

export const importedHistory = memoizeWeakly((market: Market): HistorySource =>
  memoize((series: Series) => {
    const ranges = market.histories.get(series.id)?.days;
    const firstLeg = market.histories.get(series.first.id)?.days;
    return [...new Set([...(firstLeg?.keys() ?? []), ...(ranges?.keys() ?? [])])]
      .sort()
      .map((date) => {
        const { high, low } = ranges?.get(date) ?? {};
        return { ...settledDay(series, date, legsOn(market, series, date)), high, low };
      })
      .filter((day) => day.prices ?? day.high ?? day.low);
  }),
);

export const historyOf = (market: Market, series: Series): readonly SeriesDay[] =>
  importedHistory(market)(series);

const SAMPLE_DAYS = 400;

/** The year or so of made-up settlements up to a trade date, or up to an earlier expiry. */
export function sampleHistory(date: IsoDate): HistorySource {
  const prices = new Map<string, Decimal>();
  const price = (contract: Contract, day: IsoDate) =>
    getOrAdd(prices, contract.id + day, () => samplePrice(contract, day));
  return memoize((series: Series) => {
    const last = series.expiry < date ? series.expiry : date;
    const first = addDays(last, -SAMPLE_DAYS);
    return businessDaysIn(first < FIRST_PRICE_DATE ? FIRST_PRICE_DATE : first, last).map((day) =>
      settledDay(series, day, {
        first: price(series.first, day),
        second: price(series.second, day),
      }),
    );
  });
}

/** A history in which one series settles at the given prices on the trade date. */
export const endingAt =
  (source: HistorySource, series: Series, date: IsoDate, prices: Pair<Decimal>): HistorySource =>
  (wanted) => {
    if (wanted !== series) return source(wanted);
    const days = source(series);
    const today = { ...days.find((day) => day.date === date), ...settledDay(series, date, prices) };
    return [...days.filter((day) => day.date < date), today];
  };
