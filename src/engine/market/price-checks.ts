import { type Decimal, isMultiple } from '../decimal.ts';
import { formatPremium, formatPrice, formatStrike, withSymbol } from '../notation/prices.ts';
import { fail, ok, type Result } from '../result.ts';
import { type Commodity, nameInSentence } from '../contracts/commodities.ts';
import { isCabinet, type Price } from '../contracts/premium.ts';
import { isRatio, type Product, ruleOf } from '../contracts/products.ts';
import type { Quotation } from '../contracts/quotation.ts';

/** Far above any real price, and low enough that every model and ladder stays finite. */
export const LARGEST_PRICE = 100_000;

const plain = (value: Decimal, quotation: Quotation): string =>
  withSymbol(formatStrike(value, quotation), quotation);

export function checkFuturesPrice(price: Decimal, commodity: Commodity): Result<Decimal> {
  const { tick, quotation } = commodity;
  if (price.lte(0)) return fail(`A ${nameInSentence(commodity)} futures price must be above zero.`);
  if (isMultiple(price, tick)) return ok(price);
  const [below, above] = [price.div(tick).floor(), price.div(tick).ceil()].map((ticks) =>
    formatPrice(ticks.times(tick), quotation, 'eighths'),
  );
  return fail(
    `${price.toString()} is off the ${plain(tick, quotation)} tick; the nearest prices are ${below} and ${above}.`,
  );
}

export function checkLikelyPrice(price: Decimal, commodity: Commodity): Result<Decimal> {
  const [lowest, highest] = commodity.likelyPrices;
  if (price.gte(lowest) && price.lte(highest)) return ok(price);
  return fail(
    `${plain(price, commodity.quotation)} is far ${price.lt(lowest) ? 'below' : 'above'} any price of ${nameInSentence(commodity)}.`,
  );
}

/** 01.C: a whole number of ticks, or a cabinet trade in whole dollars. */
export function checkPremium(premium: Price, product: Product): Result<Price> {
  const rule = `Rule ${ruleOf(product, '01.C')}`;
  if (isCabinet(premium)) {
    const { cabinetDollars: dollars } = premium;
    return Number.isInteger(dollars) && dollars >= 1 && dollars <= product.cabinetUpTo
      ? ok(premium)
      : fail(`A cabinet trade is for $1 to $${product.cabinetUpTo}, in whole dollars (${rule}).`);
  }
  if (premium.lt(0)) return fail('A premium cannot be negative; sell the option instead.');
  const tick = formatPremium(product.premiumTick, product, 'eighths');
  return isMultiple(premium, product.premiumTick)
    ? ok(premium)
    : fail(`${premium.toString()} is off the premium tick of ${tick} (${rule}).`);
}

export function checkStrike(strike: Decimal, product: Product, step: Decimal): Result<Decimal> {
  if (isRatio(product) && strike.lte(0)) return fail('A ratio’s strike must be above zero.');
  return isMultiple(strike, step)
    ? ok(strike)
    : fail(
        `${formatStrike(strike, product.quotation)} is off the strike step of ${plain(step, product.quotation)} (Rule ${ruleOf(product, '01.E')}).`,
      );
}
