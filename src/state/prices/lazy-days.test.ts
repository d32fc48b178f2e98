import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { LazyDays } from './lazy-days.ts';

const DATES = Array.from({ length: 30 }, (_, day) => `2026-12-${String(day + 1).padStart(2, '0')}`);
const priceOf = (line) => Number(line.split(',')[1]);

test('it answers as a plain map does, both before and after it is indexed', () => {
  fc.assert(
    fc.property(fc.shuffledSubarray(DATES, { minLength: 1 }), (dates) => {
      const plain = new Map(dates.map((date, index) => [date, index]));
      const lazy = new LazyDays([...plain].join('\n'), priceOf);
      const answers = (days) => DATES.map((date) => [days.has(date), days.get(date)]);
      const listed = (days) => [days.size, [...days], [...days.keys()], [...days.values()]];
      expect(answers(lazy)).toEqual(answers(plain));
      expect(listed(lazy)).toEqual(listed(plain));
    }),
  );
});

test('only the day that is asked for is unpacked, and only once', () => {
  const unpack = vi.fn(priceOf);
  const days = new LazyDays(DATES.map((date) => `${date},450`).join('\n'), unpack);
  expect([days.get('2026-12-21'), days.get('2026-12-21'), days.size]).toEqual([450, 450, 30]);
  expect(unpack.mock.calls).toEqual([['2026-12-21,450']]);
});
