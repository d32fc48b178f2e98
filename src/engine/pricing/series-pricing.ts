import type { Series } from '../contracts/series.ts';
import { type Pair, underlyingOf } from '../contracts/underlying.ts';
import type { Decimal } from '../decimal.ts';
import { historyOf } from '../market/history.ts';
import {
  legPrices,
  type PriceSources,
  pricesOf,
  type Provenance,
  provenanceOf,
  type SourcedPrice,
} from '../market/leg-prices.ts';
import { legsOn } from '../market/market.ts';
import { quotesOn } from '../market/quotes.ts';
import { type Realised, realisedOver } from '../market/realised.ts';
import { baseLegs, chooseModel, type ChosenModel, type ModelInputs } from './choose-model.ts';
import { conditionsOf, type Pricer } from './pricer.ts';
import { type AnalysedQuote, analyseQuotes, smileOf } from './quote-analysis.ts';

/** A series on a trade date: its prices, what the market says of it, and the model that follows. */
export interface SeriesPricing {
  readonly legs: Pair<SourcedPrice>;
  readonly provenance: Provenance;
  readonly underlying: Decimal;
  readonly quotes: readonly AnalysedQuote[];
  readonly realised?: Realised;
  readonly pricer: Pricer & { readonly model: ChosenModel };
}

export function priceSeries(
  sources: PriceSources,
  series: Series,
  rate: number,
  inputs: ModelInputs = {},
): SeriesPricing {
  const { market, date } = sources;
  const legs = legPrices(sources, series);
  const [prices, provenance] = [pricesOf(legs), provenanceOf(legs)];
  const realised = realisedOver(series.product, historyOf(market, series), date);

  // A quote is read against its own day's futures, and never against a sample.
  const hasQuotesToday = quotesOn(market, series, date).length > 0;
  const quoteDate = hasQuotesToday ? date : legs.first.date;
  const ownToday = provenance === 'own' && legs.first.date === quoteDate;
  const quoteLegs = legsOn(market, series, quoteDate) ?? (ownToday ? prices : undefined);
  const then = quoteLegs && conditionsOf(series, quoteLegs, quoteDate, rate);
  const imported = quotesOn(market, series, quoteDate);
  const quotes = then
    ? analyseQuotes(then, baseLegs(series, inputs, realised), imported)
    : imported;
  const smile = then ? smileOf(then.underlying, quotes) : [];

  const conditions = conditionsOf(series, prices, date, rate);
  const model = chooseModel(conditions, inputs, { smile, realised });
  const underlying = underlyingOf(series.product, prices);
  return { legs, provenance, underlying, quotes, realised, pricer: { ...conditions, model } };
}
