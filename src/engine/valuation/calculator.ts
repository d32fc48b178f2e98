import type { OptionTerms } from '../contracts/option.ts';
import { premiumFor, type Price } from '../contracts/premium.ts';
import type { Decimal } from '../decimal.ts';
import type { LegVols } from '../market/assumptions.ts';
import { impliedCorrelation } from '../formulas/implied-correlation.ts';
import { ok, type Result } from '../result.ts';
import { priceOption } from './pricer.ts';
import type { SeriesPricing } from './series-pricing.ts';
import { startingLegs } from './starting-values.ts';

/**
 * The user enters a premium or a volatility. With neither, the calculator starts from the chain's
 * premium.
 */
export interface CalculatorEntry {
  readonly premium?: Decimal;
  readonly vol?: number;
}

export interface Calculated {
  readonly premium: Price;
  readonly vol: Result<number>;
  /** The correlation that gives the same premium, with the two volatilities of `legs`. */
  readonly correlation: Result<number>;
  readonly legs: LegVols;
}

/** From an option's premium to its volatility, or the other way. */
export function calculate(
  { series, pricer, model }: SeriesPricing,
  option: OptionTerms,
  entry: CalculatorEntry,
): Calculated {
  const { right } = option;
  const strike = option.strike.toNumber();
  const price =
    entry.premium?.toNumber() ??
    (entry.vol === undefined
      ? priceOption(pricer, right, strike)
      : model.formula.value(pricer, right, strike, entry.vol).price);
  const quoted = { right, strike, price };
  const legs = model.settings.legs ?? startingLegs(series.product);
  return {
    premium: premiumFor(price, series.product),
    vol: entry.vol === undefined ? model.formula.impliedVol(pricer, quoted) : ok(entry.vol),
    correlation: impliedCorrelation(pricer, legs, quoted),
    legs,
  };
}
