import { strikesOf } from '../contracts/option.ts';
import { isRatio, type Product, ruleOf } from '../contracts/products.ts';
import { Decimal, distinct, ZERO } from '../decimal.ts';
import { formatDollars } from '../notation/numbers.ts';
import { formatStrike, withSymbol } from '../notation/prices.ts';
import type { Step } from '../notation/step.ts';
import { lotsWords } from './leg-words.ts';
import { type Holding, profitAtExpiry, totalCost } from './payoff.ts';

const dollars = (amount: Decimal): string => formatDollars(amount, { signed: true });

export function costWorking(product: Product, holdings: readonly Holding[]): Step[] {
  const legs = holdings.map((leg) => ({
    what: `${leg.quantity < 0 ? 'Sell' : 'Buy'} ${lotsWords(product, leg)}`,
    sum: dollars(leg.cost.neg()),
  }));
  const what = `The total, with any fees. An option costs lots × premium × ${formatDollars(product.dollarsPerUnit)}, and a futures spread has no premium`;
  return [
    ...legs,
    { what, sum: dollars(totalCost(holdings).neg()), rule: ruleOf(product, '01.C') },
  ];
}

/** The payoff is straight between strikes, so its extremes are at one of them or beyond the ends. */
export function extremesWorking(
  product: Product,
  holdings: readonly Holding[],
  fullCarry?: Decimal,
): Step[] {
  const corners = distinct([...(isRatio(product) ? [ZERO] : []), ...strikesOf(holdings)]);
  const unit = isRatio(product) ? '1' : withSymbol('1', product.quotation);
  const at = (level: Decimal) => profitAtExpiry(product, holdings, level);
  const beyond = (what: string, end: Decimal | undefined, side: 1 | -1): Step => ({
    what,
    sum: dollars(at((end ?? ZERO).plus(side)).minus(at(end ?? ZERO))),
  });
  const atFullCarry = (fullCarry ? [fullCarry.neg()] : []).map((level) => ({
    what: `At full carry, a spread of ${formatStrike(level.toDecimalPlaces(2), product.quotation)}, which it can pass but rarely does`,
    sum: dollars(at(level).round()),
  }));
  return [
    ...(isRatio(product)
      ? []
      : [beyond(`For each further fall of ${unit}, without limit`, corners[0], -1)]),
    ...corners.map((level) => ({
      what: `At expiry, at ${formatStrike(level, product.quotation)}`,
      sum: dollars(at(level)),
    })),
    beyond(`For each further rise of ${unit}, without limit`, corners.at(-1), 1),
    ...atFullCarry,
  ];
}
