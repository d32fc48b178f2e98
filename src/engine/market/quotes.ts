import { addBusinessDays } from '../calendar/business-days.ts';
import type { IsoDate } from '../calendar/iso-date.ts';
import { byText, memoizeWeakly } from '../collections.ts';
import type { OptionTerms } from '../contracts/option.ts';
import { isCabinet, type Price } from '../contracts/premium.ts';
import type { Series } from '../contracts/series.ts';
import { ascending, type Decimal } from '../decimal.ts';
import { historiesOf, type Market, type Settlement } from './market.ts';

/** An imported settlement of a spread option. */
export interface Quote extends OptionTerms, Settlement {
  readonly date: IsoDate;
  readonly settle: Price;
  /** Since the business day before, if the data has that day. */
  readonly change?: Decimal;
}

/** By strike, the call first. */
export function quotesOn(market: Market, series: Series, date: IsoDate): Quote[] {
  const dayBefore = addBusinessDays(date, -1);
  return historiesOf(market, series)
    .flatMap(({ instrument, days }) => {
      const today = days.get(date);
      if (instrument.kind !== 'spread-option' || !today?.settle) return [];
      const [settle, before] = [today.settle, days.get(dayBefore)?.settle];
      const change =
        before && !isCabinet(before) && !isCabinet(settle) ? settle.minus(before) : undefined;
      return [
        { ...today, right: instrument.right, strike: instrument.strike, date, settle, change },
      ];
    })
    .sort((a, b) => ascending(a.strike, b.strike) || byText(a.right, b.right));
}

/** Every series that has an imported option settlement. */
export const quotedSeries = memoizeWeakly((market: Market): readonly Series[] => {
  const found = new Set<Series>();
  for (const { instrument } of market.histories.values()) {
    if (instrument.kind === 'spread-option') found.add(instrument.series);
  }
  return [...found];
});
