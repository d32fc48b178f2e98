import { memoizeWeakly } from '../collections.ts';
import { premiumProductOf, type StandardOption } from '../contracts/instrument.ts';
import { directionOf, intrinsicValue } from '../contracts/option.ts';
import { priceInUnits } from '../contracts/premium.ts';
import type { OptionValue } from '../formulas/model-types.ts';
import { importedPriceOn, type Settlement, settlementOn } from '../market/market.ts';
import { provenanceOf } from '../market/provenance.ts';
import { fromMark, optionMark, shareOfGap } from './option-mark.ts';
import type { OptionPricing } from './option-pricing.ts';
import { baseOf, type Snapshot } from './snapshot.ts';
import { blackFormulaOf, daysLeftIn, standardVol } from './standard-vol.ts';

const intrinsicIn = (snapshot: Snapshot, option: StandardOption): number =>
  intrinsicValue(option, snapshot.priceOf(option.contract).price).toNumber();

/** The option can be exercised on any day. Where that pays more than holding it, it behaves as its future. */
function valueIn(snapshot: Snapshot, option: StandardOption): OptionValue {
  const black = blackFormulaOf(option, snapshot.priceOf(option.contract).price, snapshot);
  const held = black(standardVol(baseOf(snapshot), option) * snapshot.volScale);
  const intrinsic = intrinsicIn(snapshot, option);
  const greeks =
    intrinsic > 0 && intrinsic >= held.price
      ? { price: intrinsic, delta: directionOf(option.right), gamma: 0, vega: 0, theta: 0 }
      : held;
  return { ...greeks, firstDelta: greeks.delta, secondDelta: 0 };
}

/** An imported quote no longer stands once another price has been typed for its future. */
function quoteIn(snapshot: Snapshot, option: StandardOption): Settlement | undefined {
  const { market, date } = snapshot;
  const quote = settlementOn(market, option, date);
  const { price } = snapshot.priceOf(option.contract);
  const isTypedOver = importedPriceOn(market, option.contract, date)?.eq(price) === false;
  return isTypedOver && !quote?.source ? undefined : quote;
}

const marksIn = memoizeWeakly((base: Snapshot) =>
  memoizeWeakly((option: StandardOption) => {
    const product = premiumProductOf(option);
    const mark = optionMark(product, {
      value: valueIn(base, option).price,
      days: daysLeftIn(option, base.date),
      quote: quoteIn(base, option)?.settle,
    });
    const price = priceInUnits(mark.price, product.dollarsPerUnit);
    return { ...mark, belowIntrinsic: Math.max(0, intrinsicIn(base, option) - price) };
  }),
);

/** An option on one future, by Black's formula. */
export function standardPricing(snapshot: Snapshot, option: StandardOption): OptionPricing {
  const future = snapshot.priceOf(option.contract);
  const markOf = marksIn(baseOf(snapshot));
  return {
    underlying: future.price,
    provenance: provenanceOf(future),
    modelValue: () => valueIn(snapshot, option),
    quotedDelta: () => valueIn(snapshot, option).delta,
    quote: () => quoteIn(snapshot, option),
    tradeDateMark: () => markOf(option).price,
    priceFromMark() {
      const mark = markOf(option);
      const days = daysLeftIn(option, snapshot.date);
      // The value stays at or above intrinsic, unless the quote itself was below it.
      const least = intrinsicIn(snapshot, option) - mark.belowIntrinsic * shareOfGap(mark, days);
      return Math.max(least, fromMark(mark, valueIn(snapshot, option).price, days));
    },
  };
}
