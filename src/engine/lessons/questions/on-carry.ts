import { Decimal } from '../../decimal.ts';
import { fullCarry, INTEREST_MARGIN } from '../../market/full-carry.ts';
import { formatNumber, formatPercent } from '../../notation/numbers.ts';
import { cornWriters } from '../corn-writers.ts';
import { MARCH_MAY } from '../lesson-market.ts';
import { spreadShape } from '../spread-shape.ts';
import type { QuestionMaker } from './question.ts';

const STORAGE = new Decimal('0.265');

export const shareOfFullCarry: QuestionMaker = (draw, notation) => {
  const write = cornWriters(notation);
  const first = draw.price(380, 560, 10);
  const second = first.plus(draw.price(4, 17, 0.25));
  const percent = draw.whole(4, 8);
  const source = 'the question';
  const rates = {
    interest: { value: percent / 100 - INTEREST_MARGIN, source },
    storage: { value: STORAGE, source },
  };
  const carry = fullCarry(MARCH_MAY, { first, second }, rates);
  if (!carry) throw new Error('The question has no full carry.');
  const { days, amount, share } = carry;
  const total = `${amount.toString()}¢`;
  const paid = cornWriters('decimal').price(second.minus(first));
  return {
    prompt: `March corn is ${write.price(first)} and May corn is ${write.price(second)}. Their deliveries begin ${days} days apart. Storage costs ${STORAGE.toString()}¢ a bushel a day. Interest is charged on the March price at ${percent}% a year, counting a year as 360 days. Full carry is the cost of storage and interest from one delivery to the other. What percentage of full carry is May’s price minus March’s? Round to the nearest whole percent.`,
    answer: { kind: 'percent', value: new Decimal(share * 100) },
    working: [
      {
        what: 'Full carry is the number of days × (a day’s interest + a day’s storage)',
        sum: `${days} × (${percent}% ÷ 360 × ${first.toString()} + ${STORAGE.toString()}) = ${total}`,
      },
      {
        what: 'The carry is May’s price minus March’s',
        sum: `${second.toString()} − ${first.toString()} = ${paid}¢`,
      },
      {
        what: 'Divide the carry by full carry, and round to the nearest whole percent',
        sum: `${paid}¢ ÷ ${total} = ${formatPercent(share)}`,
      },
    ],
  };
};

/** The running example's full carry, to the nearest cent. */
const ROUGH_FULL_CARRY = 21;

export const dearerOption: QuestionMaker = (draw, notation) => {
  const write = cornWriters(notation);
  const nearFullCarry = draw.price(-19, -14, 1);
  const further = draw.price(-8, 8, 1);
  const spreads = draw.oneOf([
    [nearFullCarry, further],
    [further, nearFullCarry],
  ]);
  const years = spreads.map((spread) => ({ spread, ...spreadShape(spread, [-30, 30]) }));
  const dearest = Decimal.max(...years.map(({ premium }) => premium));
  const nameOf = (spread: Decimal) => `The year when the spread is ${write.price(spread)}`;
  return {
    prompt: `Compare two years, 60 days before expiry. In both, March corn has the same price and full carry is about ${ROUGH_FULL_CARRY}¢. The March–May spread is ${spreads.map(write.price).join(' in one year and ')} in the other. In each year you buy a call at the money, so its strike equals that year’s spread. In which year should the call cost more?`,
    answer: {
      kind: 'choice',
      choices: [...spreads.map(nameOf), 'About the same in both'],
      value: nameOf(years.find(({ premium }) => premium.eq(dearest))?.spread ?? further),
    },
    working: [
      ...years.map(({ spread, pricing, premium }) => ({
        what: `A spread of ${write.price(spread)} can fall about ${spread.plus(ROUGH_FULL_CARRY).toString()}¢ before it reaches its floor, which is near −${ROUGH_FULL_CARRY}¢`,
        sum: `The model gives a volatility of ${formatNumber(pricing.vol, 1)}¢, and a premium of ${write.price(premium)}`,
      })),
      {
        what: 'The further a spread is above its floor, the more it tends to move',
        sum: 'An option costs more when the spread moves more',
      },
    ],
  };
};
