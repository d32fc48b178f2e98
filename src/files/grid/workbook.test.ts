import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { positionsIn, pricesIn } from '../testing/read-back.ts';
import { workbookOf } from '../testing/saved-files.ts';

const HEADER = ['account', 'instrument', 'quantity'];

test.each(['xlsx', 'xls'])('a hidden sheet of an %s is left out, with a note', async (bookType) => {
  const file = workbookOf(
    { Today: [HEADER, ['A', 'ZCH27', '5']], Old: [HEADER, ['A', 'ZCH27', '-5']] },
    { bookType, change: (book) => (book.Workbook = { Sheets: [{ Hidden: 0 }, { Hidden: 2 }] }) },
  );
  expect(await positionsIn(file)).toMatchObject({
    rows: ['+5 ZCH27'],
    errors: [],
    notes: expect.stringMatching(/hidden sheets \(“Old”\)/),
  });
});

test('two sheets that hold one position are not added up unasked', async () => {
  const file = workbookOf({
    Monday: [HEADER, ['A', 'ZCH27', '5']],
    Tuesday: [HEADER, ['A', 'ZCH27', '7']],
  });
  expect(await positionsIn(file)).toMatchObject({
    rows: [],
    errors: [expect.stringMatching(/“Monday” and “Tuesday” both hold ZCH27/)],
  });
  expect((await positionsIn(file, { table: 'Tuesday' })).rows).toEqual(['+7 ZCH27']);
  expect((await positionsIn(file, { table: 'all' })).rows).toEqual(['+5 ZCH27', '+7 ZCH27']);
});

test('a dollar sign in a number format counts, and one that opens a language does not', async () => {
  const row = (strike, v, z) => ['2026-12-18', 'ZCH27-ZCK27', 'call', strike, { t: 'n', v, z }];
  const file = workbookOf({
    Prices: [
      ['date', 'instrument', 'right', 'strike', 'settle'],
      row('-8', 0.25, '"$"0.00'),
      row('0', 0.25, '[$-409]0.00'),
    ],
  });
  expect((await pricesIn(file)).rows).toEqual([
    '2026-12-18 ZCH27-ZCK27 call -8 25',
    '2026-12-18 ZCH27-ZCK27 call 0 0.25',
  ]);
});

test('an error cell stops its row, unless it is in a column that is not read', async () => {
  const notAvailable = { t: 'e', v: 0x2a };
  const file = workbookOf({
    Book: [
      [...HEADER, 'margin'],
      ['A', 'ZCH27', notAvailable, '1'],
      ['A', 'ZCK27', '5', notAvailable],
    ],
  });
  expect(await positionsIn(file)).toMatchObject({
    rows: ['+5 ZCK27'],
    errors: [expect.stringMatching(/“quantity”.*#N\/A/)],
  });
});

test('each sheet may name its contract, and an error names its sheet', async () => {
  const sheet = (price) => [
    ['date', 'settle'],
    ['2026-12-18', price],
  ];
  expect(await pricesIn(workbookOf({ ZCH27: sheet('452'), ZCK27: sheet('oops') }))).toMatchObject({
    rows: ['2026-12-18 ZCH27 452'],
    errors: [expect.stringMatching(/^Sheet “ZCK27”: .*“oops”/)],
  });
});

test('a small workbook that unpacks past the limit is refused', async () => {
  const bytes = zipSync({ 'xl/workbook.xml': new Uint8Array(51 * 2 ** 20) }, { level: 1 });
  expect((await pricesIn({ name: 'a.xlsx', bytes })).errors).toEqual([
    'Unpacked, the workbook is over the limit of 50 MB.',
  ]);
});
