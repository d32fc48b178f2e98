import { ruleOf } from '../../contracts/products.ts';
import { termOn } from '../../contracts/terms.ts';
import { Decimal } from '../../decimal.ts';
import { POSITION_LIMITS } from '../../limits/position-limits.ts';
import { formatNumber } from '../../notation/numbers.ts';
import { LESSON_DATE, MARCH_MAY } from '../lesson-market.ts';
import type { QuestionMaker } from './question.ts';

export const callsThatFit: QuestionMaker = (draw) => {
  const limit = termOn(POSITION_LIMITS.corn, LESSON_DATE).value.single;
  const held = 1000 * draw.whole(20, 50);
  const delta = draw.price(0.2, 0.8, 0.05);
  const room = limit - held;
  const lots = new Decimal(room).divToInt(delta);
  return {
    prompt: `A fund is long ${formatNumber(held)} March corn futures, and the position limit for a single month is ${formatNumber(limit)}. A March–May call has a delta of ${delta.toFixed(2)}. How many of these calls can the fund buy without going over the limit?`,
    answer: { kind: 'count', value: lots },
    working: [
      {
        what: 'The fund can add this many March futures',
        sum: `${formatNumber(limit)} − ${formatNumber(held)} = ${formatNumber(room)}`,
      },
      {
        what: 'Each call counts as its delta, so divide by that and round down',
        sum: `${formatNumber(room)} ÷ ${delta.toFixed(2)} gives ${formatNumber(lots.toNumber())}`,
        rule: ruleOf(MARCH_MAY.product, '01.F'),
      },
    ],
  };
};
