import { expect, test } from 'vitest';
import { positionsIn } from '../testing/read-back.ts';

test.each([
  ['Exit', '440', ''],
  ['Exit price ($)', '4.40', '0'],
  ['Date Closed', '12/10/2026', ''],
  ['Lifted', 'yes', 'no'],
  ['Bought Back At', '440', ''],
  ['Date Out', '12/10/2026', ''],
  ['Price Out', '440', ''],
  ['Unwind Price', '440', ''],
  ['Closed', '5', '0'],
  ['Close Price,Realized P/L', '440,2500', ','],
  ['Buy Price,Sell Price,P/L', '440,450,2500', ',450,'],
])('a row with %s of %s is closed', async (titles, closed, open) => {
  expect(
    await positionsIn(`Symbol,Qty,${titles}\nZCH27,-5,${closed}\nZCH27,-6,${open}`),
  ).toMatchObject({
    rows: ['-6 ZCH27'],
    errors: [],
    notes: expect.stringContaining('1 row of closed trades'),
  });
});

test.each(['Status', 'State'])('a column titled %s tells which rows are gone', async (title) => {
  const gone = ['Lifted', 'Exited', 'Closed out', 'Offset'].map((word) => `ZCH27,-5,${word}\n`);
  expect(await positionsIn(`Symbol,Qty,${title}\n${gone.join('')}ZCK27,-6,Active`)).toMatchObject({
    rows: ['-6 ZCK27'],
    errors: [],
    counts: { skipped: 4 },
  });
});

test('a journal with buys, sells and exits is not a list of trades', async () => {
  const text = `Symbol,Side,Qty,Entry Date,Exit Date
ZCH27,Sell,5,2026-12-01,2026-12-10
ZCK27,Sell,6,2026-12-01,`;
  expect(await positionsIn(text)).toMatchObject({ rows: ['-6 ZCK27'], errors: [] });
});

test('a closing price is the mark if every row has one, and is asked about otherwise', async () => {
  const text = 'Symbol,Qty,Open Price,Close Price\nZCH27,-5,450,440\nZCK27,-6,455,';
  const both = ['-5 ZCH27 at 450', '-6 ZCK27 at 455'];
  expect((await positionsIn(`${text}448`)).rows).toEqual(both);
  expect((await positionsIn(text)).errors).toEqual([expect.stringMatching(/may be closed/)]);
  expect((await positionsIn(text, { columns: { 3: null } })).rows).toEqual(both);
  expect((await positionsIn(text, { columns: { 3: 'exit' } })).rows).toEqual(both.slice(1));
});

test('a net beside each of its lots counts once, and takes no lot’s price', async () => {
  const text = 'Contract,Net Position,Lot Qty,Price\nZCH27,5,2,450\nZCH27,5,3,452\nZCK27,1,1,460';
  expect(await positionsIn(text)).toMatchObject({
    rows: ['+5 ZCH27', '+1 ZCK27 at 460'],
    errors: [],
  });
});

test.each([
  ['Symbol,Qty,Lots Closed\nZCH27,-5,2', [], /partly closed/],
  ['Symbol,Qty,Exit Date\nZCH27,-5,2027-02-01', [], /still to come/],
  ['Contract,Net\nZCH27,5\nZCH27,5', ['+5 ZCH27'], /may only repeat it/],
  ['Contract,Net Qty,Qty\nZCH27,-5,2\nZCH27,-5,3', [], /may mean short/],
  ['Symbol,Qty\nZC:BF H7-K7-N7,5', [], /each of its legs/],
  ['Leg 1,Leg 2,Leg 3,Qty\nZCH27,ZCK27,ZCN27,5', [], /does not agree/],
  ['Symbol,Qty\nStrangle,5', [], /not a contract/],
])('%j is not counted without a word', async (text, rows, cause) => {
  expect(await positionsIn(text)).toMatchObject({ rows, errors: [expect.stringMatching(cause)] });
});

test.each([
  ['Commodity,Month,Type,Strike,Qty\nCorn,Feb 27,Put,440,3', ['+3 OZCG27 put 440']],
  ['Symbol,Qty\nCorn Feb 27 440 Put,3', ['+3 OZCG27 put 440']],
  ['Leg 1,Leg 2,Right,Strike,Qty\nZCH27,ZCK27,call,-8,5', ['+5 ZCH27-ZCK27 call -8']],
  ['Symbol,Contract,Qty\nZC,ZCH27,5', ['+5 ZCH27']],
  ['Symbol,Qty\nIRON CONDOR,\nOZCH27 C480,-5', ['-5 OZCH27 call 480']],
])('%j is read', async (text, rows) => {
  expect(await positionsIn(text)).toMatchObject({ rows, errors: [] });
});

test('a serial month with the expiry of a weekly option is refused', async () => {
  const text = 'Symbol,Type,Strike,Expiry,Qty\nZCG27,Put,440,2027-01-08,3';
  expect((await positionsIn(text)).errors).toEqual([expect.stringMatching(/weekly/)]);
});
