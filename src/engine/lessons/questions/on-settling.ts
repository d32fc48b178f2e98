import { directionOf, RIGHTS } from '../../contracts/option.ts';
import { Decimal, nearestMultiple } from '../../decimal.ts';
import type { Notation } from '../../notation/prices.ts';
import { cornWriters } from '../corn-writers.ts';
import { lessonSeries, MARCH_MAY } from '../lesson-market.ts';
import { settleOption } from '../settle-option.ts';
import type { Draws } from './draws.ts';
import type { QuestionMaker } from './question.ts';

const SOYBEANS_OVER_CORN = lessonSeries('ZSX27/ZCZ27');

function drawExercise(draw: Draws, notation: Notation) {
  const write = cornWriters(notation);
  const lots = draw.whole(2, 20);
  const option = { right: draw.oneOf(RIGHTS), strike: draw.price(-14, -4, 1) };
  const first = draw.price(420, 480, 0.25);
  const spread = option.strike.plus(draw.price(0.5, 6, 0.25).times(directionOf(option.right)));
  const prices = { first, second: first.minus(spread) };
  return {
    ...settleOption({ series: MARCH_MAY, option, lots }, prices, notation),
    facts: `You hold ${lots} lots of the March–May corn ${write.option(option)}. On expiry day March settles at ${write.price(first)} and May at ${write.price(prices.second)}.`,
  };
}

export const bookedPrice: QuestionMaker = (draw, notation) => {
  const { facts, outcome, workings } = drawExercise(draw, notation);
  const [, may] = outcome.bookings;
  if (!may) throw new Error('The question’s option is not in the money.');
  return {
    prompt: `${facts} The options are exercised. At what price are your May futures booked?`,
    answer: { kind: 'price', value: may.price },
    working: [...workings.moneyness, ...outcome.bookings.flatMap(workings.booked)],
  };
};

export const cashFromExercise: QuestionMaker = (draw, notation) => {
  const { facts, outcome, workings } = drawExercise(draw, notation);
  return {
    prompt: `${facts} The options are exercised. How many dollars do you gain when your new futures are marked to market that evening?`,
    answer: { kind: 'dollars', value: outcome.value },
    working: [...outcome.bookings.flatMap(workings.booked), ...workings.value],
  };
};

export const ratioPayment: QuestionMaker = (draw, notation) => {
  const write = cornWriters(notation);
  const lots = draw.whole(2, 9);
  const right = draw.oneOf(RIGHTS);
  const prices = { first: draw.price(1000, 1150, 0.25), second: draw.price(420, 480, 0.25) };
  const inTheMoneyBy = draw.price(0.05, 0.2, 0.05).times(directionOf(right));
  const near = nearestMultiple(prices.first.div(prices.second), new Decimal('0.05'));
  const option = { right, strike: near.minus(inTheMoneyBy) };
  const held = { series: SOYBEANS_OVER_CORN, option, lots };
  const { outcome, workings } = settleOption(held, prices, notation);
  return {
    prompt: `You hold ${lots} lots of the soybean–corn ratio ${option.strike.toFixed(2)} ${right}. At expiry soybeans settle at ${write.price(prices.first)} and corn at ${write.price(prices.second)}. The ratio is rounded to 0.001, and each lot pays $10,000 times the amount by which it is in the money. How many dollars are you paid?`,
    answer: { kind: 'dollars', value: outcome.value },
    working: [...workings.moneyness, ...workings.value],
  };
};
