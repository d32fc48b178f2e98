import { expect, test } from 'vitest';
import { keyOf } from '../../engine/contracts/instrument.ts';
import { futures } from '../../engine/testing/builders.ts';
import { restore } from '../storage/restore.ts';
import { BOOK_FORMAT } from './book-format.ts';

const ROW = ['a-0', 'Bins', keyOf(futures('ZCH27')), -300, '452.25', null];

const restored = (row) => restore(BOOK_FORMAT, { version: 1, data: { rows: [row], unread: [] } });

test('a stored row comes back', () => {
  const [row] = restored(ROW).value.rows;
  expect([row.account, row.quantity, String(row.price)]).toEqual(['Bins', -300, '452.25']);
});

test.each([
  ['an id that is not text', ROW.with(0, 7)],
  ['no account', ROW.with(1, null)],
  ['an unknown instrument', ROW.with(2, 'oats')],
  ['part of a lot', ROW.with(3, 1.5)],
  ['a price that is not a number', ROW.with(4, 'NaN')],
  ['a delta in text', ROW.with(5, '0.5')],
  ['too few cells', ROW.slice(0, 4)],
  ['no cells', 'a-0'],
])('a row with %s is damaged', (_, row) => {
  expect(restored(row)).toEqual({ ok: false, refusal: 'damaged' });
});
