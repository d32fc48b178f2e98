import { expect, test } from 'vitest';
import { restore, versioned } from '../storage/restore.ts';
import { BOOK_FORMAT } from './book-format.ts';

const FIRST_ROW = ['a-0', 'Bins', 'ZCH27', -300, '452.25', null];
const ROW = ['b-0', 'Bins', 'ZCH27-ZCK27 call -8', 300, 'cab', 0.4, '2026-12-17', '2026-12-18'];
const STORED = {
  version: 2,
  data: {
    rows: [[...FIRST_ROW, null, 'unknown'], ROW],
    unread: [{ id: 'c', where: 'book.csv, line 3', message: 'No such month.' }],
    settlements: [
      ['ZCH27', '2027-02-19', '460', null],
      ['ZCK27', '2027-02-19', '463.25', '436.25'],
    ],
  },
};

const withData = (data) => restore(BOOK_FORMAT, { version: 2, data: { ...STORED.data, ...data } });

test('a stored book comes back, and is stored again as it was', () => {
  const { value } = restore(BOOK_FORMAT, STORED);
  expect(value.rows[1]).toMatchObject({
    quantity: 300,
    traded: '2026-12-17',
    entered: '2026-12-18',
  });
  expect(versioned(BOOK_FORMAT, value)).toEqual(STORED);
});

test('a row of version 1 has no day, and nobody knows when it entered', () => {
  const { value } = restore(BOOK_FORMAT, { version: 1, data: { rows: [FIRST_ROW], unread: [] } });
  const [{ account, quantity, price, traded, entered }] = value.rows;
  expect([account, quantity, String(price), traded, entered]).toEqual([
    'Bins',
    -300,
    '452.25',
    undefined,
    'unknown',
  ]);
  expect(value.settlements).toEqual([]);
});

test.each([
  ['an id that is not text', ROW.with(0, 7)],
  ['no account', ROW.with(1, null)],
  ['an unknown instrument', ROW.with(2, 'oats')],
  ['part of a lot', ROW.with(3, 1.5)],
  ['a price that is not a number', ROW.with(4, 'NaN')],
  ['a delta in text', ROW.with(5, '0.5')],
  ['a day that does not exist', ROW.with(6, '2026-02-30')],
  ['too few cells', ROW.slice(0, 4)],
  ['no cells', null],
])('a row with %s is kept as unread, and the others stay', (_, row) => {
  const { rows, unread } = withData({ rows: [ROW, row], unread: [] }).value;
  expect(rows.map(({ id }) => id)).toEqual(['b-0']);
  expect(unread).toMatchObject([
    { where: 'Your saved book, row 2', message: expect.stringContaining(JSON.stringify(row)) },
  ]);
});

test('so is a damaged row of version 1', () => {
  const data = { rows: [FIRST_ROW.with(3, 'x'), FIRST_ROW, 'a-2'], unread: [] };
  const { rows, unread } = restore(BOOK_FORMAT, { version: 1, data }).value;
  expect([rows.length, unread.length]).toEqual([1, 2]);
});

test('a damaged note of an unread row still keeps the book incomplete', () => {
  expect(withData({ unread: [{ id: 5 }] }).value.unread).toHaveLength(1);
});

test('a damaged confirmation is dropped', () => {
  const settlements = STORED.data.settlements.with(0, ['ZCH27', '2027-02-19', '-1', null]);
  expect(withData({ settlements }).value.settlements.map(({ contract }) => contract.id)).toEqual([
    'ZCK27',
  ]);
});

test('a book without its list of rows is damaged', () => {
  expect(withData({ rows: 'none' })).toEqual({ ok: false, refusal: 'damaged' });
});
