import { expect, test } from 'vitest';
import { pricingOf } from '../testing/pricers.ts';
import { cornRoll } from '../testing/rolls.ts';
import { wayResult } from './way-results.ts';
import { wayTitle, wayWords } from './way-words.ts';
import { waysToRoll } from './ways.ts';

const plainText = (words) => words.map((part) => part.figure ?? part).join('');

function told(roll, id) {
  const way = waysToRoll(roll).find((each) => each.id === id);
  return `${wayTitle(roll, way)}: ${plainText(wayWords(roll, wayResult(roll, way), (carry) => `${carry}¢`))}`;
}

test('bought calls are told in dollars and cents', () => {
  expect(told(cornRoll('short'), 'buy')).toBe(
    'Buy 300 Mar–May −8 calls: You pay $31,875 today for the options. After that premium, you earn at least 5.875¢ a bushel, or $88,125. ' +
      'You do better than by rolling today if the market’s carry on 19 Feb is above 10.625¢.',
  );
});

test.each([
  [
    'short',
    'now',
    /^Roll 300 lots now: .* earn 8.5¢ a bushel, or \$127,500, whatever the spread does\.$/,
  ],
  ['short', 'sell', /collect \$11,250 .* earn at most 12.75¢ .* no floor.* above 7.75¢/],
  [
    'long',
    'buy',
    /^Buy 300 Mar–May −12 puts: .* pay at most 12.75¢ a bushel, or \$191,250.* below 7.75¢/,
  ],
  ['long', 'sell', /collect \$31,875 .* pay at least 5.875¢ .* no limit/],
  ['long', 'collar', /collect \$20,625 .* pay at most 10.625¢ .* pay at least 6.625¢/],
])('a %s hedger’s “%s”', (side, id, words) => {
  expect(told(cornRoll(side), id)).toMatch(words);
});

test('a share that is rolled now is named', () => {
  expect(told(cornRoll('short', { rolledNow: 75 }), 'wait')).toMatch(
    /^Roll 75 lots now and 225 on 19 Feb:/,
  );
});

test('in an inversion the short hedger pays, and the long earns', () => {
  const pricing = pricingOf('ZCN27-ZCZ27', 500, 480);
  expect(told(cornRoll('short', { pricing }), 'now')).toContain(
    'you pay 20¢ a bushel, or $300,000',
  );
  expect(told(cornRoll('long', { pricing }), 'now')).toContain(
    'you earn 20¢ a bushel, or $300,000',
  );
});
