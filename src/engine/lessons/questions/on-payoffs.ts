import { formatDayAndMonth } from '../../calendar/date-names.ts';
import { directionOf, RIGHTS } from '../../contracts/option.ts';
import { countOf } from '../../notation/numbers.ts';
import { bracketed } from '../../notation/step.ts';
import { profitAtExpiry } from '../../strategy/payoff.ts';
import { DAYS_2011, EXPIRY_DAY, JULY_DECEMBER, OPTIONS_2011 } from '../corn-2011.ts';
import { cornWriters } from '../corn-writers.ts';
import { dollarsStep, profitAt, profitWorking, statedLeg } from '../trades.ts';
import { LOSS_IS_NEGATIVE, type QuestionMaker } from './question.ts';

export const optionProfit: QuestionMaker = (draw, notation) => {
  const write = cornWriters(notation);
  const right = draw.oneOf(RIGHTS);
  const leg = statedLeg(draw.whole(2, 20), right, draw.whole(-14, -5), draw.price(1, 3, 0.125));
  const spread = leg.option.strike.plus(draw.price(-2, 7, 0.25).times(directionOf(right)));
  return {
    prompt: `You buy ${leg.quantity} lots of the March–May corn ${write.option(leg.option)} for a premium of ${write.price(leg.price)}. At expiry the spread is ${write.price(spread)}. What is your profit in dollars? ${LOSS_IS_NEGATIVE}`,
    answer: { kind: 'dollars', value: profitAt([leg], spread) },
    working: profitWorking([leg], spread, notation),
  };
};

export const bullCallSpreadProfit: QuestionMaker = (draw, notation) => {
  const write = cornWriters(notation);
  const lots = draw.whole(2, 20);
  const bought = statedLeg(lots, 'call', draw.whole(-12, -7), draw.price(2, 3, 0.125));
  const top = bought.option.strike.plus(draw.whole(3, 6));
  const sold = statedLeg(-lots, 'call', top, draw.price(0.75, 1.5, 0.125));
  return {
    prompt: `You buy ${lots} lots of the March–May corn ${write.option(bought.option)} for a premium of ${write.price(bought.price)}, and sell ${lots} lots of the ${write.option(sold.option)} for ${write.price(sold.price)}. What is the largest profit that this bull call spread can make, in dollars?`,
    answer: { kind: 'dollars', value: profitAt([bought, sold], top) },
    working: [
      {
        what: 'The profit is largest once March minus May reaches the higher strike',
        sum: write.strike(top),
      },
      ...profitWorking([bought, sold], top, notation),
    ],
  };
};

export const optionIn2011: QuestionMaker = (draw, notation) => {
  const write = cornWriters(notation);
  const lots = draw.whole(2, 20);
  const side = draw.oneOf([1, -1]);
  const leg = { ...draw.oneOf(Object.values(OPTIONS_2011)), quantity: side * lots };
  const { prices, underlying } = EXPIRY_DAY;
  const july = write.price(prices.first);
  const december = write.price(prices.second);
  return {
    prompt: `On 12 January 2011 a trader ${side > 0 ? 'bought' : 'sold'} ${lots} lots of the July–December corn ${write.option(leg.option)} for a premium of ${write.price(leg.price)}. At expiry July settled at ${july} and December at ${december}. What was the profit in dollars? ${LOSS_IS_NEGATIVE}`,
    answer: { kind: 'dollars', value: profitAt([leg], underlying) },
    working: [
      {
        what: 'The spread at expiry is July minus December',
        sum: `${july} − ${december} = ${write.price(underlying)}`,
      },
      ...profitWorking([leg], underlying, notation),
    ],
  };
};

export const futuresIn2011: QuestionMaker = (draw, notation) => {
  const write = cornWriters(notation);
  const lots = draw.whole(2, 20);
  const from = draw.oneOf(DAYS_2011.slice(0, -1));
  const to = draw.oneOf(DAYS_2011.filter(({ date }) => date > from.date));
  const { product } = JULY_DECEMBER;
  const paid = from.underlying.times(lots).times(product.dollarsPerUnit);
  const profit = profitAtExpiry(product, [{ quantity: lots, cost: paid }], to.underlying);
  const move = to.underlying.minus(from.underlying);
  const spreadStep = ({ date, prices, underlying }: typeof from) => ({
    what: `The spread on ${formatDayAndMonth(date)}`,
    sum: `${write.price(prices.first)} − ${write.price(prices.second)} = ${write.price(underlying)}`,
  });
  return {
    prompt: `On ${formatDayAndMonth(from.date)} 2011 a trader bought ${countOf(lots, 'lot')} of July corn at ${write.price(from.prices.first)} and sold ${countOf(lots, 'lot')} of December corn at ${write.price(from.prices.second)}. On ${formatDayAndMonth(to.date)} the trader sold July at ${write.price(to.prices.first)} and bought December back at ${write.price(to.prices.second)}. What was the profit in dollars? ${LOSS_IS_NEGATIVE}`,
    answer: { kind: 'dollars', value: profit },
    working: [
      spreadStep(from),
      spreadStep(to),
      {
        what: 'The trader bought July and sold December, so the profit is the change in the spread',
        sum: `${write.price(to.underlying)} − ${bracketed(write.price(from.underlying))} = ${write.price(move)}`,
      },
      dollarsStep(move, lots, profit, notation),
    ],
  };
};
