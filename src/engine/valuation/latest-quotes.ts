import type { IsoDate } from '../calendar/iso-date.ts';
import type { Series } from '../contracts/series.ts';
import type { Cited } from '../contracts/terms.ts';
import type { Pair } from '../contracts/underlying.ts';
import { importedPriceOn, legsOn, type Market } from '../market/market.ts';
import { pricesOf, provenanceOf, type SourcedPrice, usesSample } from '../market/provenance.ts';
import { quoteDates, quotesOn } from '../market/quotes.ts';
import { conditionsOf } from '../formulas/conditions.ts';
import type { PlacedQuote } from './quote-analysis.ts';

interface Day {
  readonly market: Market;
  readonly date: IsoDate;
  readonly interestOn: (date: IsoDate) => Cited<number>;
}

function latestQuotedDay({ market, date }: Day, series: Series): IsoDate | undefined {
  for (const quoted of quoteDates(market, series.id, date))
    if (quoted === date || legsOn(market, series, quoted)) return quoted;
  return undefined;
}

/**
 * A series' quotes on the latest day that has any, each with the futures prices that it was made
 * at. An earlier day counts only if both legs have a price on it. `legs` are the trade date's.
 */
export function latestQuotes(day: Day, series: Series, legs: Pair<SourcedPrice>): PlacedQuote[] {
  const { market } = day;
  const date = latestQuotedDay(day, series);
  if (!date) return [];

  const rate = day.interestOn(date).value;
  const shown = date === day.date ? pricesOf(legs) : legsOn(market, series, date);
  const isSample = date === day.date && usesSample(provenanceOf(legs.first, legs.second));
  // An imported quote goes with the imported futures, whatever has been typed since, and is never
  // read against a sample. A typed one goes with the prices that the user saw beside it.
  const imported = legsOn(market, series, date, importedPriceOn) ?? (isSample ? undefined : shown);
  const [atShown, atImported] = [shown, imported].map(
    (prices) => prices && conditionsOf(series, prices, { date, rate }),
  );
  return quotesOn(market, series.id, date).map((quote) => ({
    at: quote.source ? atShown : atImported,
    ...quote,
  }));
}
