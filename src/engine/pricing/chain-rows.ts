import { groupBy } from '../collections.ts';
import { type Moneyness, moneynessOf, type Right } from '../contracts/option.ts';
import { premiumFor, type Price } from '../contracts/premium.ts';
import { Decimal } from '../decimal.ts';
import type { OptionValue } from './model-types.ts';
import { valueOption } from './option-value.ts';
import type { Pricer } from './pricer.ts';
import type { AnalysedQuote } from './quote-analysis.ts';

export interface ChainSide {
  readonly value: OptionValue;
  readonly premium: Price;
  readonly moneyness: Moneyness;
  readonly quote?: AnalysedQuote;
}

export interface ChainRow extends Record<Right, ChainSide> {
  readonly strike: Decimal;
}

export function chainRows(
  pricer: Pricer,
  strikes: readonly Decimal[],
  quotes: readonly AnalysedQuote[],
): ChainRow[] {
  const underlying = new Decimal(pricer.underlying);
  const quoted = groupBy(quotes, ({ strike }) => strike.toNumber());
  return strikes.map((strike) => {
    const level = strike.toNumber();
    const side = (right: Right): ChainSide => {
      const value = valueOption(pricer, right, level);
      return {
        value,
        premium: premiumFor(value.price, pricer.series.product),
        moneyness: moneynessOf({ right, strike }, underlying),
        quote: quoted.get(level)?.find((quote) => quote.right === right),
      };
    };
    return { strike, call: side('call'), put: side('put') };
  });
}
