import type { IsoDate } from '../calendar/iso-date.ts';
import { memoize, memoizeWeakly } from '../collections.ts';
import type { Contract } from '../contracts/contract.ts';
import type { Right } from '../contracts/option.ts';
import { isCalendarSpread } from '../contracts/products.ts';
import type { Series } from '../contracts/series.ts';
import type { Cited } from '../contracts/terms.ts';
import { type Pair, underlyingOf } from '../contracts/underlying.ts';
import type { Decimal } from '../decimal.ts';
import { type FullCarry, fullCarry } from '../market/full-carry.ts';
import type { Market } from '../market/market.ts';
import {
  pricesOf,
  type Provenance,
  provenanceOf,
  type SourcedPrice,
} from '../market/provenance.ts';
import { type Conditions, conditionsOf } from '../formulas/conditions.ts';
import { quotingFormula } from '../formulas/quoting.ts';
import { latestQuotes, NO_QUOTES } from './latest-quotes.ts';
import type { FitQuote, ModelEvidence } from './models/model.ts';
import { buildModel, type ChosenModel, type ModelInputs } from './models/table.ts';
import { optionMark } from './option-mark.ts';
import { deviationOf, type Pricer } from './pricer.ts';
import { type AnalysedQuote, isStanding } from './quote-analysis.ts';
import { type Richness, richnessOf } from './richness.ts';
import { startingLegs, startingVol } from './starting-values.ts';

/** The part of a snapshot that its series are priced from. */
export interface PricingDay {
  readonly date: IsoDate;
  readonly market: Market;
  readonly rate: number;
  /** What a scenario multiplies every volatility by. */
  readonly volScale: number;
  readonly priceOf: (contract: Contract) => SourcedPrice;
  /** The interest rate of any day. On `date` it is `rate`. */
  readonly interestOn: (date: IsoDate) => Cited<number>;
  /** The cost of storing one unit for one day between a calendar spread's months. */
  readonly storageOf: (series: Series) => Cited<Decimal>;
}

/** The parts of a series' pricing that no scenario changes. */
interface Fit extends Pick<Pricer, 'model' | 'markOf'> {
  /** The quotes that are no older than the legs' prices. */
  readonly quotes: readonly AnalysedQuote[];
  /** The quotes that set the volatility, which may be of an earlier day. */
  readonly fitted: readonly FitQuote[];
  readonly startingVol: number;
  /** How one of `quotes` compares with the model as it would be without that strike's quotes. */
  readonly richnessOf: (quote: AnalysedQuote) => Richness | undefined;
}

/** One series in a snapshot. */
export interface SeriesPricing extends Fit {
  readonly series: Series;
  readonly date: IsoDate;
  readonly legs: Pair<SourcedPrice>;
  readonly provenance: Provenance;
  readonly underlying: Decimal;
  /** Calendar days to expiry. */
  readonly days: number;
  /** The volatility at the money, after any scenario's scaling. */
  readonly vol: number;
  /** One standard deviation of the underlying at expiry. */
  readonly deviation: number;
  readonly carry?: FullCarry;
  readonly pricer: Pricer;
}

export const legsOf = ({ priceOf }: PricingDay, series: Series): Pair<SourcedPrice> => ({
  first: priceOf(series.first),
  second: priceOf(series.second),
});

/** Only a calendar spread has one. */
export const carryOf = (day: PricingDay, series: Series): FullCarry | undefined =>
  isCalendarSpread(series.product)
    ? fullCarry(series, pricesOf(legsOf(day, series)), {
        interest: day.interestOn(day.date),
        storage: day.storageOf(series),
      })
    : undefined;

/** The series at a day's prices, under a model that has been fitted already. */
export function repriceSeries(day: PricingDay, series: Series, fit: Fit): SeriesPricing {
  const { model, markOf } = fit;
  const legs = legsOf(day, series);
  const prices = pricesOf(legs);
  const pricer = { ...conditionsOf(series, prices, day), model, markOf };
  return {
    ...fit,
    series,
    date: day.date,
    legs,
    provenance: provenanceOf(legs.first, legs.second),
    underlying: underlyingOf(series.product, prices),
    days: pricer.days,
    vol: model.vol * day.volScale,
    deviation: deviationOf(pricer),
    carry: carryOf(day, series),
    pricer,
  };
}

/** Each option's mark on the trade date, found once however many scenarios ask for it. */
function marksOn(
  today: Conditions,
  model: ChosenModel,
  standing: readonly AnalysedQuote[],
): Pricer['markOf'] {
  const marks = memoize((right: Right) =>
    memoize((strike: number) =>
      optionMark(today.series.product, {
        value: model.price(today, right, strike),
        days: today.days,
        quote: standing.find((each) => each.right === right && each.strike.eq(strike))?.settle,
      }),
    ),
  );
  return (right, strike) => marks(right)(strike);
}

/** Fits the series' model to the user's entries and quotes, and prices the series with it. */
export function priceSeries(
  day: PricingDay,
  series: Series,
  inputs: ModelInputs = {},
): SeriesPricing {
  const prices = legsOf(day, series);
  const today = conditionsOf(series, pricesOf(prices), day);
  const legs = inputs.legs ?? startingLegs(series.product);
  const formula = quotingFormula(series.product, legs);
  const { latest, forModel } = inputs.ignoresQuotes
    ? NO_QUOTES
    : latestQuotes(day, series, prices, formula);
  const storage = isCalendarSpread(series.product) ? day.storageOf(series).value.toNumber() : 0;
  const evidence: ModelEvidence = {
    today,
    settings: inputs,
    legs,
    formula,
    startingVolAt: (at) => startingVol(at, storage),
    ...forModel,
  };
  const model = buildModel(evidence, inputs.kind);
  const { oldest = day.date } = provenanceOf(prices.first, prices.second);
  const standing = latest.filter((quote) => isStanding(quote, day.date, today));
  return repriceSeries(day, series, {
    model,
    markOf: marksOn(today, model, standing),
    quotes: latest.filter(({ date }) => date >= oldest),
    fitted: evidence.quotes,
    startingVol: evidence.startingVolAt(today),
    richnessOf: memoizeWeakly((quote: AnalysedQuote) => richnessOf(quote, evidence, inputs.kind)),
  });
}
