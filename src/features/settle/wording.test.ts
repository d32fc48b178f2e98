import { expect, test } from 'vitest';
import { dec, option } from '../../engine/testing/builders.ts';
import { describeSettling, exerciseWords, netGapWords } from './wording.ts';

const PAID = { price: dec(1.125) };

test('a net with every premium and every mark is whole', () => {
  expect(netGapWords([PAID, { price: dec(0) }], { leftOut: [] })).toBeUndefined();
});

test('a net says each thing that it leaves out', () => {
  expect(netGapWords([PAID, {}], { leftOut: [] })).toBe(
    'The net leaves out the premium of 1 position whose price was not given.',
  );
  expect(netGapWords([PAID, PAID], { leftOut: [{ reason: 'no-price' }] }, 2)).toBe(
    'The net leaves out 2 positions that cannot be settled yet and 1 position that cannot be marked.',
  );
});

const CALL = { instrument: option('ZCH27-ZCK27', 'call', -8), quantity: 2, price: dec(1.125) };
const RATIO_PUT = { instrument: option('ZSH27/ZCH27', 'put', 2.3), quantity: -1 };

test('the ratio option is never said to be exercised', () => {
  expect(exerciseWords([RATIO_PUT])).not.toContain('exercise');
  expect(exerciseWords([CALL])).not.toContain('cash');
  expect(exerciseWords([CALL, RATIO_PUT])).toMatch(/exercised or, .* ratio, settled in cash/);
});

test('an export names a draft’s positions, and only counts a book’s', () => {
  const settling = { positions: [CALL, RATIO_PUT], otherLots: [] };
  expect(describeSettling({ ...settling, subject: 'draft' })).toBe(
    'Long 2 ZCH27-ZCK27 call -8 at 1.125; short 1 ZSH27/ZCH27 put 2.3',
  );
  expect(describeSettling({ ...settling, subject: 'book' })).toContain('2 option positions');
});
