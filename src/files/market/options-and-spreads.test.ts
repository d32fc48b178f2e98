import { describe, expect, test } from 'vitest';
import { pricesIn } from '../testing/read-back.ts';
import { textFile } from '../testing/saved-files.ts';

const DAY = { date: '2026-12-18' };
const read = async (text, hints, name) => {
  const { rows, ...rest } = await pricesIn(textFile(text, name), { ...DAY, ...hints });
  return { rows: rows.map((row) => row.replace('2026-12-18 ', '')), ...rest };
};

describe('a name is read whole', () => {
  const HISTORY = 'Date,Close\n2026-12-18,5.25';

  test.each([
    ['ZCH27 480 call', 'OZCH27 call 480'],
    ['zcg7_440p_history', 'OZCG27 put 440'],
    ['OZCH27 P440', 'OZCH27 put 440'],
    ['ZCN27-ZCZ27', 'ZCN27-ZCZ27'],
    ['ZCN27-Z27 daily', 'ZCN27-ZCZ27'],
    ['ZCN27 ZCZ27 spread', 'ZCN27-ZCZ27'],
    ['Corn Jul 27 - Dec 27', 'ZCN27-ZCZ27'],
  ])('“%s” is %s, as a file’s name or a title', async (name, key) => {
    for (const result of [
      await read(HISTORY, {}, `${name}.csv`),
      await read(`${name}\n${HISTORY}`),
    ])
      expect(result).toMatchObject({ rows: [`${key} 5.25`], errors: [] });
  });

  test.each([
    'ZCN27 spread',
    'ZCN27_call',
    'zcn27_480',
    'ZCN27_ZCZ27',
    'ZCN27C480',
    'ZCN27 basis',
    'Jul-Dec',
  ])('“%s” never gives $5.25 corn, even when the contract is given', async (name) => {
    for (const hints of [{}, { contract: 'ZCN27' }])
      expect(await read(HISTORY, hints, `${name}.csv`)).toMatchObject({
        rows: [],
        errors: [expect.any(String)],
      });
  });

  test('small prices in eighths are not taken as dollars, unless the title says so', async () => {
    const rows = '2026-12-16,4.5\n2026-12-17,4.25\n2026-12-18,4.75';
    expect((await read(`Date,Close\n${rows}`, {}, 'ZCH27.csv')).errors).toEqual([
      expect.stringMatching(/option or a spread/),
    ]);
    expect((await read(`Date,Close ($)\n${rows}`, {}, 'ZCH27.csv')).rows).toContain('ZCH27 475');
  });

  test.each([
    ['ZCH27 (1).csv', 'ZCH27 (Mar 27) history from Jan 2026', '4.5225'],
    ['spreads.csv', 'ZCH27', '452.25'],
    ['spreads.csv', 'ZCH27', '4.5225'],
  ])('%s with the title “%s” holds futures at %s', async (name, title, price) => {
    expect((await read(`${title}\nDate,Close\n2026-12-18,${price}`, {}, name)).rows).toEqual([
      'ZCH27 452.25',
    ]);
  });
});

describe('a table of options', () => {
  const SERIES = { series: 'ZCH27-ZCK27' };
  const chain = (first, second) => `Strike,Type,Settle\n${first},Call,19.25\n${second},Call,13.5`;

  test.each([
    [440, 450],
    [4400, 4500],
    ["440'0", "450'0"],
  ])('with strikes of %s and %s is of standard options', async (...strikes) => {
    expect(await read(chain(...strikes), SERIES)).toMatchObject({
      rows: [],
      errors: [expect.stringMatching(/do not fit ZCH27-ZCK27/)],
    });
    const rows = ['OZCH27 call 440 19.25', 'OZCH27 call 450 13.5'];
    expect((await read(chain(...strikes), { ...SERIES, contract: 'ZCH27' })).rows).toEqual(rows);
    expect((await read(chain(...strikes), {}, 'ZCH27.csv')).rows).toEqual(rows);
  });

  test('has strikes in cents where its premiums are too far apart for tenths', async () => {
    expect((await read(chain(-30, -20), SERIES)).rows[0]).toBe('ZCH27-ZCK27 call -30 19.25');
  });

  test.each([
    'Strike,Call,Put\n-8,1.25,1.75',
    'Call Last,Strike,Put Last\n1.25,-8,1.75',
    'Puts,,Calls\nLast,Strike,Last\n1.75,-8,1.25',
    'Type,Last,Strike,Type,Last\nCall,1.25,-8,Put,1.75',
  ])('%j has a call and a put in each row', async (text) => {
    const { rows, errors } = await read(text, SERIES);
    expect([rows.toSorted(), errors]).toEqual([
      ['ZCH27-ZCK27 call -8 1.25', 'ZCH27-ZCK27 put -8 1.75'],
      [],
    ]);
  });
});

test.each([
  'Leg 1,Leg 2,Settle\nZCH27,ZCK27,-8.5',
  'Commodity,Front Month,Back Month,Settle\nCorn,Mar 27,May 27,-8.5',
  'Commodity,Near,Far,Settle\nCorn,Mar 27,May 27,-8.5',
  'Symbol,Leg 2,Settle\nZCH27-ZCK27,ZCK27,-8.5',
])('the legs in %j are one spread', async (text) => {
  expect(await read(text)).toMatchObject({ rows: ['ZCH27-ZCK27 -8.5'], errors: [] });
});

test.each([
  '^GSPC',
  '$DXY',
  'KEH7-ZWH7',
  'ZCH27-ZCK27-ZCN27',
  'ZC:BF H7-K7-N7',
  '_S_BF_ZCH7_ZCK7_ZCN7',
  'Corn Index',
  'ZCPAUS.CM',
  'TEST CORN MAR 27',
])('%s is skipped with a note', async (symbol) => {
  expect(await read(`Symbol,Close\nZCH27,452\n${symbol},440`)).toMatchObject({
    rows: ['ZCH27 452'],
    errors: [],
    counts: { skipped: 1 },
  });
});

test.each([
  ['ZCH27-ZCK27,call,440,19.25', /may be standard options/],
  ['ZCH27-ZCK27,,,452', /price of one leg/],
  ['ZCH27-ZWH27,call,-100,5', /wrong way round/],
  ['OZCH27,put,440,450', /dollars a lot/],
  ['OZCH27,call,440,962.50', /dollars a lot/],
  ['CZ6N7 C0080,,,5', /unit of the strike/],
  ["ZCH27,,,7'2", /far below/],
  ['Last,Strike,Last\n1.25,-8,1.75', /which are the calls/],
])('%j is refused with its cause', async (row, cause) => {
  const text = row.includes('\n') ? row : `instrument,right,strike,settle\n${row}`;
  expect(await read(text)).toMatchObject({ rows: [], errors: [expect.stringMatching(cause)] });
});
