import { strikesOf } from '../contracts/option.ts';
import { isRatio, type Product, ruleOf } from '../contracts/products.ts';
import { underlyingName } from '../contracts/underlying.ts';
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
  const step = new Decimal(isRatio(product) ? '0.01' : 1);
  const unit = isRatio(product) ? step.toString() : withSymbol('1', product.quotation);
  const name = underlyingName(product).toLowerCase();
  const write = (level: Decimal) => formatStrike(level, product.quotation);
  const at = (level: Decimal) => profitAtExpiry(product, holdings, level);
  const beyond = (direction: 'falls' | 'rises', end: Decimal | undefined): Step => {
    const from = end ?? ZERO;
    const to = direction === 'rises' ? from.plus(step) : from.minus(step);
    const past = end ? ` ${direction === 'rises' ? 'above' : 'below'} ${write(end)}` : '';
    return {
      what: `Change for each ${unit} that the ${name} ${direction}${past}`,
      sum: dollars(at(to).minus(at(from))),
    };
  };
  const atFullCarry = (fullCarry ? [fullCarry.neg()] : []).map((level) => ({
    what: `Result at full carry (${write(level.toDecimalPlaces(2))}). The spread rarely falls further`,
    sum: dollars(at(level).round()),
  }));
  return [
    ...corners.map((level) => ({
      what: `Result if the ${name} expires at ${write(level)}`,
      sum: dollars(at(level)),
    })),
    ...(isRatio(product) ? [] : [beyond('falls', corners[0])]),
    beyond('rises', corners.at(-1)),
    ...atFullCarry,
  ];
}
