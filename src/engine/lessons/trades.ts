import { intrinsicValue, type OptionTerms, type Right } from '../contracts/option.ts';
import { Decimal, sum } from '../decimal.ts';
import { formatDollars, formatNumber } from '../notation/numbers.ts';
import type { Notation } from '../notation/prices.ts';
import { bracketed, type Step } from '../notation/step.ts';
import { type Holding, profitAtExpiry } from '../strategy/payoff.ts';
import { cornWriters } from './corn-writers.ts';
import { MARCH_MAY } from './lesson-market.ts';

const { product } = MARCH_MAY;

/** A trade in a corn spread option, at a premium that the lesson gives. Lots that are sold are negative. */
export interface StatedLeg {
  readonly option: OptionTerms;
  readonly quantity: number;
  readonly price: Decimal;
}

export const statedLeg = (
  quantity: number,
  right: Right,
  strike: Decimal | number,
  premium: Decimal | number,
): StatedLeg => ({
  quantity,
  option: { right, strike: new Decimal(strike) },
  price: new Decimal(premium),
});

export const holdingsOf = (legs: readonly StatedLeg[]): Holding[] =>
  legs.map(({ option, quantity, price }) => ({
    option,
    quantity,
    cost: price.times(quantity).times(product.dollarsPerUnit),
  }));

/** The profit in dollars if the spread is at this level at expiry. */
export const profitAt = (legs: readonly StatedLeg[], spread: Decimal): Decimal =>
  profitAtExpiry(product, holdingsOf(legs), spread);

/** The step of a working that gives one option's payoff at expiry. */
export function payoffStep(option: OptionTerms, spread: Decimal, notation: Notation): Step {
  const write = cornWriters(notation);
  const strike = write.strike(option.strike);
  const payoff = intrinsicValue(option, spread);
  const isCall = option.right === 'call';
  const difference = isCall
    ? `${write.price(spread)} − ${bracketed(strike)}`
    : `${strike} − ${bracketed(write.price(spread))}`;
  return {
    what: `The ${write.option(option)}’s payoff is ${isCall ? 'the spread minus its strike' : 'its strike minus the spread'}`,
    sum: payoff.gt(0)
      ? `${difference} = ${write.price(payoff)}`
      : `${difference} is not above zero, so the payoff is 0`,
  };
}

/** The arithmetic of `profitAt`, for legs that all have the same number of lots. */
export function profitWorking(
  legs: readonly StatedLeg[],
  spread: Decimal,
  notation: Notation,
): Step[] {
  const write = cornWriters(notation);
  const lots = Math.abs(legs[0]?.quantity ?? 1);
  const terms = legs.map(({ option, quantity, price }) => {
    const payoff = intrinsicValue(option, spread);
    return quantity > 0 ? { gain: payoff, cost: price } : { gain: price, cost: payoff };
  });
  const net = sum(terms.map(({ gain, cost }) => gain.minus(cost)));
  const differences = terms.map(({ gain, cost }) => `${write.price(gain)} − ${write.price(cost)}`);
  const sides = [
    legs.some(({ quantity }) => quantity > 0) && 'A buyer’s profit is the payoff minus the premium',
    legs.some(({ quantity }) => quantity < 0) &&
      'A seller’s profit is the premium minus the payoff',
  ].filter(Boolean);
  return [
    ...legs.map(({ option }) => payoffStep(option, spread, notation)),
    {
      what: sides.join('. '),
      sum: `${terms.length > 1 ? `(${differences.join(') + (')})` : differences.join()} = ${write.price(net)}`,
    },
    dollarsStep(net, lots, profitAt(legs, spread), notation),
  ];
}

/** The step that turns cents a bushel into dollars. It uses decimals, since eighths are hard to multiply. */
export function dollarsStep(
  cents: Decimal,
  lots: number,
  dollars: Decimal,
  notation: Notation,
): Step {
  const inDecimals = cornWriters('decimal').price(cents);
  const perCent = formatDollars(product.dollarsPerUnit);
  const conversion =
    notation === 'eighths' && !cents.isInteger()
      ? `In decimals, ${cornWriters(notation).price(cents)} is ${inDecimals}¢. `
      : '';
  return {
    what: `${conversion}One lot is 5,000 bushels, so each cent is worth ${perCent} a lot`,
    sum: `${inDecimals} × ${perCent}${lots > 1 ? ` × ${formatNumber(lots)}` : ''} = ${formatDollars(dollars)}`,
  };
}
