import { expect, test } from 'vitest';
import { usualRange } from './usual-range.ts';

const extents = (...pairs) => pairs.map(([low, high]) => ({ low, high }));

test('one wild line falls outside, and one that is only somewhat wider stays in', () => {
  const [floor, ceiling] = usualRange(
    extents([-30, -10], [-40, -20], [-52, -15], [-35, 10], [-31, 204]),
  );
  expect(floor).toBeLessThan(-52);
  expect(ceiling).toBeGreaterThan(10);
  expect(ceiling).toBeLessThan(204);
});

test('two lines, or flat ones, have no wild line', () => {
  expect(usualRange(extents([0, 1], [0, 500]))).toEqual([-Infinity, Infinity]);
  expect(usualRange(extents([1, 1], [1, 1], [1, 1]))).toEqual([-Infinity, Infinity]);
});
