import { expect, test } from 'vitest';
import { pricesIn } from '../testing/read-back.ts';
import { textFile } from '../testing/saved-files.ts';

const THURSDAY = '2026-12-17 ZCH27 451';
const FRIDAY = '2026-12-18 ZCH27 452';
const history = (text) => pricesIn(textFile(text, 'ZCH27.csv'));

test.each([
  ['12-18-2026 01:19pm CST', [THURSDAY]],
  ['12-18-2026 01:20pm CST', [THURSDAY, FRIDAY]],
  ['12-17-2026 08:00pm CST', [THURSDAY]],
  ['12/18/2026 2:10 PM ET', [THURSDAY]],
  ['12/18/2026 11:30 AM PT', [THURSDAY, FRIDAY]],
  ['2026-12-18 19:00 UTC', [THURSDAY]],
  ['2026-12-18 19:30 UTC', [THURSDAY, FRIDAY]],
  ['12-19-2026 10:00am CST', [THURSDAY, FRIDAY]],
])('a history downloaded at %s has %j', async (time, rows) => {
  const table = 'Date,Close\n2026-12-17,451\n2026-12-18,452';
  const line = `Downloaded as of ${time}`;
  for (const text of [`${table}\n${line}`, `${line}\n${table}`])
    expect(await history(text)).toMatchObject({ rows, errors: [] });
});

test('summer time moves the close by an hour of UTC', async () => {
  const at = async (time) =>
    (await history(`Date,Close\n2026-07-15,450\n2026-07-16,451\nDownloaded 2026-07-16 ${time} UTC`))
      .rows;
  expect([await at('18:10'), await at('18:30')].map(({ length }) => length)).toEqual([1, 2]);
});

test.each([
  'Date,Close\n2026-12-17,451\n2026-12-18 10:41:07-05:00,452',
  'Date,Close\n2026-12-17 05:00:00+00:00,451\n2026-12-18 16:41:00+00:00,452',
  'Date,Time,Close\n2026-12-17,,451\n2026-12-18,10:41,452',
  'Date,Close\n2026-12-17,451\n2026-12-17 20:15:00-06:00,452',
  'Date,Close\n2026-12-17,451\n2026-12-18,452\n2026-12-18 10:41,452',
  'Date,Fetched,Close\n2026-12-17,2026-12-18 09:00,451\n2026-12-18,2026-12-18 09:00,452',
])('the live price in %j is skipped with a note', async (text) => {
  expect(await history(text)).toMatchObject({
    rows: [THURSDAY],
    errors: [],
    notes: expect.stringContaining('had not closed'),
  });
});

test.each([
  'Date,Open,Close\n2026-12-17 08:30,450,451\n2026-12-18 08:30,450,452',
  'Date,Close\n2026-12-17,451\n2026-12-18 14:30:00 EST,452',
  'Date,Close\n2026-12-17T00:00:00Z,451\n2026-12-18T00:00:00Z,452',
])('no row of %j is live', async (text) => {
  expect((await history(text)).rows).toEqual([THURSDAY, FRIDAY]);
});

test.each([
  'Contract,Last\nZCH27,452\nDownloaded as of 12-18-2026 10:34am CST',
  'Contract,Last\nZCH27,452\nDownloaded as of 12-17-2026 08:34pm CST',
  'Symbol,Last,Time\nZCH27,452,2026-12-18 10:34',
])('the quote board %j is refused', async (text) => {
  expect(await pricesIn(text, { date: '2026-12-17' })).toMatchObject({
    rows: [],
    errors: [expect.stringMatching(/still open/)],
  });
});

test('a board that was downloaded on Saturday is Friday’s', async () => {
  const text = 'Contract,Last\nZCH27,452\nDownloaded as of 12-19-2026 10:34am CST';
  expect((await pricesIn(text, { date: '2026-12-21' })).rows).toEqual([FRIDAY]);
});
