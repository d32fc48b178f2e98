import { expect, test } from 'vitest';
import { readPositions } from '../../api/reading.ts';
import { dec, futures, option } from '../../engine/testing/builders.ts';
import { toCsv } from '../output/delimited-text.ts';
import { positionsIn } from '../testing/read-back.ts';
import { textFile, WAYS_TO_SAVE } from '../testing/saved-files.ts';
import { positionsTable } from './positions-table.ts';
import { asTyped, parseTypedPosition } from './typed-position.ts';

const CALL = option('ZCH27-ZCK27', 'call', -8);
const BOOK = [
  { account: 'A', instrument: CALL, quantity: -150, price: dec(3.75), traded: '2026-12-21' },
  { account: 'A', instrument: CALL, quantity: 100, price: dec(2.75), traded: '2026-12-17' },
  { account: 'A', instrument: CALL, quantity: 100, price: dec(3), traded: '2026-12-18' },
  { account: '', instrument: CALL, quantity: 50 },
  { account: 'B', instrument: futures('ZCH27'), quantity: -5 },
];
const EXPORTED = toCsv(positionsTable(BOOK));

test('an export of dated trades reads back the same', async () => {
  const { positions, problems } = await readPositions([textFile(EXPORTED)]);
  expect([positions, problems]).toEqual([BOOK, []]);
});

test.each(WAYS_TO_SAVE)('saved %s, trades keep their dates', async (_, save) => {
  const { positions } = await readPositions([save(EXPORTED.replace(/[\r\ufeff]/g, ''))]);
  expect(positions.map(({ traded }) => traded)).toEqual(BOOK.map(({ traded }) => traded));
});

test('an export without dates has no column for them', () => {
  expect(positionsTable(BOOK.slice(3)).header).not.toContain('traded');
});

test('a typed position keeps its date', () => {
  for (const position of BOOK)
    expect(parseTypedPosition(asTyped(position), '2026-12-21').value).toEqual(position);
});

test.each([
  ['ZCH7,5,2017-01-12', '+5 ZCH17 on 2017-01-12'],
  ['ZCH27,5,2026-12-20 19:05', '+5 ZCH27 on 2026-12-21'],
  ['ZCH27,5,2026-12-18T01:30:00Z', '+5 ZCH27 on 2026-12-18'],
  ['ZCH27,5,2026-12-17T18:30:00Z', '+5 ZCH27 on 2026-12-17'],
  ['ZCH27,5,2026-12-17T00:00:00Z', '+5 ZCH27 on 2026-12-17'],
])('the trade %s is read as %s', async (row, read) => {
  expect(await positionsIn(`instrument,quantity,traded\n${row}`)).toMatchObject({
    rows: [read],
    errors: [],
  });
});

test.each([
  ['ZCH27,5,yesterday', /not a date/],
  ['ZCH27,5,1999-12-17', /between 2008 and 2099/],
  ['ZCH26,5,2026-12-17', /last traded on/],
  ['ZCH37,5,2026-12-17', /more than five years/],
])('the trade %s is refused', async (row, cause) => {
  const { errors } = await positionsIn(`instrument,quantity,traded\n${row}`);
  expect(errors).toEqual([expect.stringMatching(cause)]);
});

test('dates that read either way are said to, and can be switched', async () => {
  const text = 'symbol,side,qty,traded\nZCH27,Sell,5,02/03/2026';
  expect(await positionsIn(text)).toMatchObject({
    rows: ['-5 ZCH27 on 2026-02-03'],
    notes: expect.stringContaining('month first'),
  });
  expect((await positionsIn(text, { dayFirst: true })).rows).toEqual(['-5 ZCH27 on 2026-03-02']);
});

test('a column called Traded that counts lots is no date', async () => {
  expect((await positionsIn('symbol,qty,traded\nZCH27,5,2')).rows).toEqual(['+5 ZCH27']);
});

test('a complete list of fills keeps each date and price, and comes oldest first', async () => {
  const text = `Settle Date,Trade Date,Symbol,Action,Qty,Fill Price
2026-12-21,2026-12-18,ZCH27,Sell,2,455
2026-12-21,2026-12-18,ZCH27,Buy,1,453
2026-12-18,2026-12-17,ZCH27,Buy,5,451`;
  expect((await positionsIn(text)).errors).toEqual([expect.stringMatching(/list of trades/)]);
  expect((await positionsIn(text, { keepTrades: true })).rows).toEqual([
    '+5 ZCH27 at 451 on 2026-12-17',
    '+1 ZCH27 at 453 on 2026-12-18',
    '-2 ZCH27 at 455 on 2026-12-18',
  ]);
  expect((await positionsIn(text, { netTrades: true })).rows).toEqual(['+4 ZCH27']);
});
