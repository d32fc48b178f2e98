import { intrinsicValue } from '../../contracts/option.ts';
import type { Decimal } from '../../decimal.ts';
import type { Roll, WayId } from '../../hedge/roll.ts';
import { carryAt, dollarsPerPoint, waysToRoll } from '../../hedge/ways.ts';
import { formatNumber } from '../../notation/numbers.ts';
import { cornWriters } from '../corn-writers.ts';
import { BUSHELS_PER_LOT, storageHedge } from '../storage-hedge.ts';
import { dollarsStep, statedLeg, payoffStep } from '../trades.ts';
import type { Draws } from './draws.ts';
import type { QuestionMaker } from './question.ts';

function drawHedge(draw: Draws) {
  const lots = 20 * draw.whole(2, 20);
  const spread = draw.price(-14, -7, 0.25);
  const call = statedLeg(lots, 'call', spread.ceil(), draw.price(1.5, 2.5, 0.125));
  const put = statedLeg(-lots, 'put', spread.floor().minus(3), draw.price(0.375, 1, 0.125));
  return { lots, spread, call, put, roll: storageHedge(lots, spread, call, put) };
}

function carryBy(id: WayId, roll: Roll, spread: Decimal): Decimal {
  const way = waysToRoll(roll).find((each) => each.id === id);
  if (!way) throw new RangeError(`There is no way to roll called ${id}.`);
  return carryAt(roll, way, spread);
}

export const floorOfCalls: QuestionMaker = (draw, notation) => {
  const write = cornWriters(notation);
  const { spread, call, roll } = drawHedge(draw);
  const { strike } = call.option;
  const floor = carryBy('buy', roll, strike);
  return {
    prompt: `A grain elevator is short March corn futures, and the March–May spread is ${write.price(spread)}. It decides to roll later. For each future it buys one ${write.option(call.option)}, for a premium of ${write.price(call.price)}. What is the least carry that it can earn after paying the premium, in cents a bushel?`,
    answer: { kind: 'price', value: floor },
    working: [
      {
        what: `At worst, the call lets the elevator roll at a spread of ${write.strike(strike)}. The carry is that spread with its sign reversed`,
        sum: write.price(strike.neg()),
      },
      {
        what: 'Subtract the premium',
        sum: `${write.price(strike.neg())} − ${write.price(call.price)} = ${write.price(floor)}`,
      },
    ],
  };
};

export const carryWithPutsSold: QuestionMaker = (draw, notation) => {
  const write = cornWriters(notation);
  const { lots, put, roll } = drawHedge(draw);
  const spread = put.option.strike.plus(draw.price(-4, 8, 0.25));
  const carry = carryBy('sell', roll, spread);
  const dollars = carry.times(dollarsPerPoint(roll));
  return {
    prompt: `A grain elevator stores ${formatNumber(lots * BUSHELS_PER_LOT)} bushels of corn, and has hedged them by selling March futures. It sells ${lots} lots of the March–May ${write.option(put.option)} for a premium of ${write.price(put.price)}. It rolls on expiry day, when the spread is ${write.price(spread)}. How many dollars does it earn from the roll and the puts together?`,
    answer: { kind: 'dollars', value: dollars },
    working: [
      {
        what: 'The roll earns the carry, which is the spread with its sign reversed',
        sum: write.price(spread.neg()),
      },
      payoffStep(put.option, spread, notation),
      {
        what: 'The elevator earns the carry and the premium, and pays the put’s payoff',
        sum: `${write.price(spread.neg())} + ${write.price(put.price)} − ${write.price(intrinsicValue(put.option, spread))} = ${write.price(carry)}`,
      },
      dollarsStep(carry, lots, dollars, notation),
    ],
  };
};
