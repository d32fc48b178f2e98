import { expect, test } from 'vitest';
import { on } from '../testing/builders.ts';
import { termsDateSince } from './editions.ts';

test('an edition from before a product’s launch gives its launch terms', () => {
  expect(termsDateSince('2013-07-01', on('2026-12-21', 'launch'))).toBe('2013-07-01');
  expect(termsDateSince('2009-06-01', on('2026-12-21', 'launch'))).toBe('2010-12-13');
});
