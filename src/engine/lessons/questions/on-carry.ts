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
  const total = formatNumber(amount.toNumber(), 2);
  const paid = cornWriters('decimal').price(second.minus(first));
  return {
    prompt: `March corn is ${write.price(first)} and May corn is ${write.price(second)}. Their deliveries begin ${days} days apart. Storage costs ${STORAGE.toString()}¢ a bushel a day, and interest on the March price is ${percent}% for a year of 360 days. Full carry is the storage and interest for those days. May’s price minus March’s is what percentage of full carry?`,
    answer: { kind: 'percent', value: new Decimal(share * 100) },
    working: [
      {
        what: 'Full carry is the number of days × (a day’s interest + a day’s storage)',
        sum: `${days} × (${percent}% ÷ 360 × ${first.toString()} + ${STORAGE.toString()}) = ${total}`,
      },
      {
        what: 'The carry is May’s price minus March’s',
        sum: `${second.toString()} − ${first.toString()} = ${paid}`,
      },
      {
        what: 'The carry as a share of full carry',
        sum: `${paid} ÷ ${total} = ${formatPercent(share)}`,
      },
    ],
  };
};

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
    prompt: `Compare two years, 60 days before expiry. In both, March corn has the same price and full carry is about 21¢. The March–May spread is ${spreads.map(write.price).join(' in one year and ')} in the other. In which year should a call at the money cost more?`,
    answer: {
      kind: 'choice',
      choices: [...spreads.map(nameOf), 'About the same in both'],
      value: nameOf(years.find(({ premium }) => premium.eq(dearest))?.spread ?? further),
    },
    working: [
      ...years.map(({ spread, carry, pricing, premium }) => ({
        what: `A spread of ${write.price(spread)} can fall ${formatNumber(spread.plus(carry.amount).toNumber(), 1)}¢ before it reaches full carry`,
        sum: `The model gives a volatility of ${formatNumber(pricing.vol, 1)}¢, and a premium of ${write.price(premium)}`,
      })),
      {
        what: 'The further a spread is from full carry, the more it tends to move',
        sum: 'An option costs more when the spread moves more',
      },
    ],
  };
};
