import type { IsoDate } from '../calendar/iso-date.ts';
import type { Series } from '../contracts/series.ts';
import type { Cited } from '../contracts/terms.ts';
import type { Pair } from '../contracts/underlying.ts';
import { conditionsOf } from '../formulas/conditions.ts';
import type { QuotingFormula } from '../formulas/quoting.ts';
import { dayPrices } from '../market/day-prices.ts';
import { importedPriceOn, legsOn, type Market } from '../market/market.ts';
import { pricesOf, provenanceOf, type SourcedPrice, usesSample } from '../market/provenance.ts';
import { quoteDates, quotesOn } from '../market/quotes.ts';
import { spreadTypedOn } from '../market/typed-spread.ts';
import type { ModelQuotes } from './models/model.ts';
import {
  type AnalysedQuote,
  analyseQuotes,
  modelQuotes,
  type PlacedQuote,
} from './quote-analysis.ts';

interface Day {
  readonly market: Market;
  readonly date: IsoDate;
  readonly interestOn: (date: IsoDate) => Cited<number>;
}

const hasSample = ({ first, second }: Pair<SourcedPrice>): boolean =>
  usesSample(provenanceOf(first, second));

/** The legs as an earlier day's chain showed them, unless they tell nothing of that day. */
function earlierLegs(market: Market, series: Series, date: IsoDate) {
  const priceOf = dayPrices(market, date);
  const legs = { first: priceOf(series.first), second: priceOf(series.second) };
  const isOfThatDay = legs.first.date === date || legs.second.date === date;
  const isSpreadTyped = spreadTypedOn(series, legs) === date;
  return isSpreadTyped || (isOfThatDay && !hasSample(legs)) ? legs : undefined;
}

/**
 * An imported quote goes with the imported futures, whatever has been typed since, and is never read
 * against a sample. A typed one goes with the prices that the user saw beside it, which are `legs`.
 */
function placedQuotes(
  { market, interestOn }: Day,
  series: Series,
  date: IsoDate,
  legs: Pair<SourcedPrice>,
): PlacedQuote[] {
  const rate = interestOn(date).value;
  const shown = pricesOf(legs);
  const imported =
    legsOn(market, series, date, importedPriceOn) ?? (hasSample(legs) ? undefined : shown);
  const [atShown, atImported] = [shown, imported].map(
    (prices) => prices && conditionsOf(series, prices, { date, rate }),
  );
  return quotesOn(market, series.id, date).map((quote) => ({
    at: quote.source ? atShown : atImported,
    ...quote,
  }));
}

export interface LatestQuotes {
  /** Every quote of the latest day that has any. */
  readonly latest: readonly AnalysedQuote[];
  /** From the latest day with a quote that is not thin, which may be an earlier one. */
  readonly forModel: ModelQuotes;
}

export const NO_QUOTES: LatestQuotes = { latest: [], forModel: { quotes: [], thinQuotes: [] } };

/** A series' most recent quotes, each with the futures prices that it was made at. `legs` are the trade date's. */
export function latestQuotes(
  day: Day,
  series: Series,
  legs: Pair<SourcedPrice>,
  formula: QuotingFormula,
): LatestQuotes {
  let latest: readonly AnalysedQuote[] = [];
  for (const date of quoteDates(day.market, series.id, day.date)) {
    const legsThen = date === day.date ? legs : earlierLegs(day.market, series, date);
    if (!legsThen) continue;
    const quotes = analyseQuotes(formula, placedQuotes(day, series, date, legsThen));
    if (latest.length === 0) latest = quotes;
    const forModel = modelQuotes(quotes);
    if (forModel.quotes.length > 0) return { latest, forModel };
  }
  return { ...NO_QUOTES, latest };
}
