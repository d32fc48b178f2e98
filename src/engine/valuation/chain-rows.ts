import { groupBy } from '../collections.ts';
import {
  type Moneyness,
  moneynessOf,
  type OptionTerms,
  type Right,
  sameOption,
} from '../contracts/option.ts';
import { premiumFor, type Price } from '../contracts/premium.ts';
import type { Decimal } from '../decimal.ts';
import type { OptionValue } from '../formulas/model-types.ts';
import { fittedPrice, priceOption, valueOption, volAt } from './pricer.ts';
import { type AnalysedQuote, isStanding } from './quote-analysis.ts';
import type { SeriesPricing } from './series-pricing.ts';

export const standingQuote = (
  { quotes, date, pricer }: SeriesPricing,
  option: OptionTerms,
): AnalysedQuote | undefined =>
  quotes.find((quote) => sameOption(quote, option) && isStanding(quote, date, pricer));

export interface ChainSide {
  readonly value: OptionValue;
  /** The fitted model's price alone. It is a function because few callers need it. */
  readonly fitted: () => number;
  /** The value at its strike's volatility, on the tick. */
  readonly premium: Price;
  readonly moneyness: Moneyness;
  readonly quote?: AnalysedQuote;
}

export interface ChainRow extends Record<Right, ChainSide> {
  readonly strike: Decimal;
  /** The one volatility from which this strike's premiums, Greeks and scenario values follow. */
  readonly vol: number;
}

export function chainRows(pricing: SeriesPricing, strikes: readonly Decimal[]): ChainRow[] {
  const { series, pricer, underlying, quotes } = pricing;
  const quoted = groupBy(quotes, ({ strike }) => strike.toNumber());
  return strikes.map((strike) => {
    const level = strike.toNumber();
    const side = (right: Right): ChainSide => {
      const value = valueOption(pricer, right, level);
      return {
        value,
        fitted: () => fittedPrice(pricer, right, level),
        premium: premiumFor(value.price, series.product),
        moneyness: moneynessOf({ right, strike }, underlying),
        quote: quoted.get(level)?.find((quote) => quote.right === right),
      };
    };
    return { strike, vol: volAt(pricer, level), call: side('call'), put: side('put') };
  });
}

/** The price at which a trade goes in, and where that is from. */
export interface EntryPrice {
  readonly price: Price;
  readonly from: 'futures' | 'quote' | 'model';
}

/**
 * An option trades at its quote or, without one, at the model's price. A purchase (`lots` above
 * zero) pays the offer, a sale gets the bid, and zero lots take the middle. Without `option`, this
 * is the futures spread's price.
 */
export function entryPrice(pricing: SeriesPricing, option?: OptionTerms, lots = 0): EntryPrice {
  if (!option) return { price: pricing.underlying, from: 'futures' };
  const quote = standingQuote(pricing, option);
  const side = lots > 0 ? quote?.ask : lots < 0 ? quote?.bid : undefined;
  if (quote) return { price: side ?? quote.settle, from: 'quote' };
  const value = priceOption(pricing.pricer, option.right, option.strike.toNumber());
  return { price: premiumFor(value, pricing.series.product), from: 'model' };
}
