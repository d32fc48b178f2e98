import type { AnyOption, SpreadOption } from '../contracts/instrument.ts';
import type { Price } from '../contracts/premium.ts';
import type { Decimal } from '../decimal.ts';
import type { OptionValue } from '../formulas/model-types.ts';
import type { Settlement } from '../market/market.ts';
import type { Provenance } from '../market/provenance.ts';
import { standingQuote } from './chain-rows.ts';
import { priceFromMark, valueOption, volAt } from './pricer.ts';
import type { Snapshot } from './snapshot.ts';
import { standardPricing } from './standard-pricing.ts';

/** One option in a snapshot, in the same terms whether it is on a spread or on one future. */
export interface OptionPricing {
  readonly underlying: Decimal;
  /** Where the prices of its underlying futures come from. */
  readonly provenance: Provenance;
  readonly modelValue: () => OptionValue;
  /**
   * Its value by the formula in which the trade quotes volatilities, whichever model prices the
   * option.
   */
  readonly quotedDelta: () => number;
  /** The quote that it trades at on the snapshot's day and prices, if it has one. */
  readonly quote: () => Settlement | undefined;
  readonly tradeDateMark: () => Price;
  /** That mark, moved by as much as the snapshot's scenario has moved the formula's value. */
  readonly priceFromMark: () => number;
}

function spreadPricing(snapshot: Snapshot, option: SpreadOption): OptionPricing {
  const pricing = snapshot.pricingOf(option.series);
  const { pricer, underlying, provenance } = pricing;
  const { right } = option;
  const strike = option.strike.toNumber();
  return {
    underlying,
    provenance,
    modelValue: () => valueOption(pricer, right, strike),
    quotedDelta: () =>
      pricer.model.formula.value(pricer, right, strike, volAt(pricer, strike)).delta,
    quote: () => standingQuote(pricing, option),
    tradeDateMark: () => pricer.markOf(right, strike).price,
    priceFromMark: () => priceFromMark(pricer, right, strike),
  };
}

export const optionPricing = (snapshot: Snapshot, option: AnyOption): OptionPricing =>
  option.kind === 'spread-option'
    ? spreadPricing(snapshot, option)
    : standardPricing(snapshot, option);
