import { addBusinessDays } from '../calendar/business-days.ts';
import type { IsoDate } from '../calendar/iso-date.ts';
import { byText, memoizeWeakly } from '../collections.ts';
import type { OptionTerms } from '../contracts/option.ts';
import { isOption, type StandardOption, symbolOf } from '../contracts/instrument.ts';
import { isCabinet, type Price } from '../contracts/premium.ts';
import type { Series } from '../contracts/series.ts';
import { ascending, type Decimal } from '../decimal.ts';
import { datesOf, historiesOf, type Market, type Settlement } from './market.ts';

/** An option's price on one day: an imported settlement, or one that the user typed. */
export interface Quote extends OptionTerms, Settlement {
  readonly date: IsoDate;
  readonly settle: Price;
  /** The change since the previous business day, if the data has that day. */
  readonly change?: Decimal;
}

/**
 * One day's quotes of the options with one symbol, such as `ZCH27-ZCK27` or `OZCH27`. They are
 * ordered by strike, with the call first.
 */
export function quotesOn(market: Market, symbol: string, date: IsoDate): Quote[] {
  const dayBefore = addBusinessDays(date, -1);
  return historiesOf(market, symbol)
    .flatMap(({ instrument, days }) => {
      const today = days.get(date);
      if (!isOption(instrument) || !today?.settle) return [];
      const { settle } = today;
      const before = days.get(dayBefore)?.settle;
      const change =
        before && !isCabinet(before) && !isCabinet(settle) ? settle.minus(before) : undefined;
      return [
        { right: instrument.right, strike: instrument.strike, date, change, ...today, settle },
      ];
    })
    .sort((a, b) => ascending(a.strike, b.strike) || byText(a.right, b.right));
}

/** The days up to `date` on which any option with this symbol is quoted, the latest first. */
export function quoteDates(market: Market, symbol: string, date: IsoDate): IsoDate[] {
  const dates = historiesOf(market, symbol)
    .filter(({ instrument }) => isOption(instrument))
    .flatMap(datesOf);
  return [...new Set(dates)].filter((day) => day <= date).sort((a, b) => byText(b, a));
}

/** Every series that has a quote. */
export const quotedSeries = memoizeWeakly((market: Market): readonly Series[] => {
  const found = new Set<Series>();
  for (const { instrument } of market.histories.values()) {
    if (instrument.kind === 'spread-option') found.add(instrument.series);
  }
  return [...found];
});

/** One option from each month of standard options that has a quote. */
export const quotedStandardMonths = memoizeWeakly((market: Market): readonly StandardOption[] => {
  const bySymbol = new Map<string, StandardOption>();
  for (const { instrument } of market.histories.values()) {
    if (instrument.kind === 'standard-option') bySymbol.set(symbolOf(instrument), instrument);
  }
  return [...bySymbol.values()];
});

/** Whether a quote is an imported settlement, and not a typed price or a bid and an offer. */
export const isSettlement = ({ source, bid }: Quote): boolean => !source && !bid;
