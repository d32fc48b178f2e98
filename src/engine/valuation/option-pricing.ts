import type { AnyOption, SpreadOption, StandardOption } from '../contracts/instrument.ts';
import { intrinsicValue } from '../contracts/option.ts';
import type { Decimal } from '../decimal.ts';
import { importedPriceOn, type Settlement, settlementOn } from '../market/market.ts';
import { type Provenance, provenanceOf } from '../market/provenance.ts';
import type { OptionValue } from '../formulas/model-types.ts';
import { impliedLognormalVol } from '../formulas/quoting.ts';
import type { Result } from '../result.ts';
import { standingQuote } from './chain-rows.ts';
import { valueOption, volAt } from './pricer.ts';
import { baseOf, type Snapshot } from './snapshot.ts';
import { blackFormulaOf, standardVol } from './standard-vol.ts';

/** One option in a snapshot, in the same terms whether it is on a spread or on one future. */
export interface OptionPricing {
  readonly underlying: Decimal;
  /** Of the futures prices under it. */
  readonly provenance: Provenance;
  /** The model's volatility at its strike. */
  readonly vol: number;
  readonly modelValue: () => OptionValue;
  /** By the formula that the trade quotes volatilities in. */
  readonly valueAt: (vol: number) => OptionValue;
  readonly impliedVol: (price: number) => Result<number>;
  readonly quote: () => Settlement | undefined;
}

function onSeries(snapshot: Snapshot, option: SpreadOption): OptionPricing {
  const pricing = snapshot.pricingOf(option.series);
  const { pricer, underlying, provenance } = pricing;
  const { formula } = pricer.model;
  const { right } = option;
  const strike = option.strike.toNumber();
  return {
    underlying,
    provenance,
    vol: volAt(pricer, strike),
    modelValue: () => valueOption(pricer, right, strike),
    valueAt: (vol) => formula.value(pricer, right, strike, vol),
    impliedVol: (price) => formula.impliedVol(pricer, { right, strike, price }),
    quote: () => standingQuote(pricing, option),
  };
}

function onFuture(snapshot: Snapshot, option: StandardOption): OptionPricing {
  const { market, date } = snapshot;
  const future = snapshot.priceOf(option.contract);
  const black = blackFormulaOf(option, future.price, snapshot);
  const vol = standardVol(baseOf(snapshot), option) * snapshot.volScale;
  const valueAt = (chosen: number): OptionValue => {
    const greeks = black(chosen);
    // It can be exercised on any day, so it is never worth less than that would give.
    const price = Math.max(greeks.price, intrinsicValue(option, future.price).toNumber());
    return { ...greeks, price, firstDelta: greeks.delta, secondDelta: 0 };
  };
  const isTypedOver = () =>
    importedPriceOn(market, option.contract, date)?.eq(future.price) === false;
  return {
    underlying: future.price,
    provenance: provenanceOf(future),
    vol,
    modelValue: () => valueAt(vol),
    valueAt,
    impliedVol: (price) => impliedLognormalVol((tried) => black(tried).price, price),
    quote: () => (isTypedOver() ? undefined : settlementOn(market, option, date)),
  };
}

export const optionPricing = (snapshot: Snapshot, option: AnyOption): OptionPricing =>
  option.kind === 'spread-option' ? onSeries(snapshot, option) : onFuture(snapshot, option);
