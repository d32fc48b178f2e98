import { describe, expect, test } from 'vitest';
import { readMarket } from '../../api/reading.ts';
import { toCsv } from '../output/delimited-text.ts';
import { textFile, WAYS_TO_SAVE, workbook } from '../testing/saved-files.ts';
import { marketTable } from './market-table.ts';
import { readMarketFile } from './read-market-file.ts';

async function read(file, hints) {
  const { market, problems } = await readMarket(
    [typeof file === 'string' ? textFile(file) : file],
    hints,
  );
  const rows = toCsv(marketTable(market))
    .trim()
    .split('\r\n')
    .slice(1)
    .map((row) => row.replace(/,+$/, ''));
  const of = (wanted) => problems.filter(({ severity }) => severity === wanted);
  return {
    rows,
    errors: of('error'),
    notes: of('note')
      .map(({ message }) => message)
      .join(' '),
  };
}

const OURS = `date,instrument,right,strike,settle,high,low,delta,volume,open_interest
2011-01-13,ZCN11,,,644'2,,,,,
2011-01-13,ZLN11,,,58.43,,,,,
2011-01-13,ZCN11-ZCZ11,,,84'2,86'0,-2'4,,,
2011-01-13,ZCN11-ZCZ11,put,-10,1.125,,,-0.25,0,130`;
const OURS_READ = [
  '2011-01-13,ZCN11,,,644.25',
  '2011-01-13,ZCN11-ZCZ11,,,84.25,86,-2.5',
  '2011-01-13,ZCN11-ZCZ11,put,-10,1.125,,,-0.25,0,130',
  '2011-01-13,ZLN11,,,58.43',
];

const VENDORS = `Date,Open,High,Low,Last,Settle,Volume
2013-01-15,720,731,718.5,NA,722.75,40
2013-01-14,702,719,700,716,715.5,55`;
const VENDORS_READ = ['2013-01-14,ZCN13,,,715.5,,,,55', '2013-01-15,ZCN13,,,722.75,,,,40'];

describe.each(WAYS_TO_SAVE)('saved %s', (_, save) => {
  test('our layout reads the same', async () => {
    expect(await read(save(OURS))).toMatchObject({ rows: OURS_READ, errors: [] });
  });
  test('a vendor’s history reads the same', async () => {
    expect(await read(save(VENDORS, 'CN2013.csv'))).toMatchObject({
      rows: VENDORS_READ,
      errors: [],
    });
  });
});

describe('a pasted settlements page', () => {
  const PAGE = `Trade date Jan 04 2011
Month  Open  Last  Settle  "Estimated Volume"
JLY 11  631'4  617'0B  620'6  28,442
DEC 11  -  -  543'4  -
Total      28,442

Feb
Strike  Type  Open  Settle  Estimated
Volume
4200  Call  -  175'1  -`;

  test('asks for the commodity', async () => {
    const reading = await readMarketFile(textFile(PAGE, 'corn.txt'));
    expect([reading.questions, reading.rows, reading.problems[0].message]).toEqual([
      ['commodity'],
      [],
      expect.stringMatching(/names no commodity/),
    ]);
  });

  test.each([
    ['runs of spaces', '  '],
    ['tabs', '\t'],
    ['single spaces', ' '],
  ])('with %s gives Settle, on its own date', async (_, gap) => {
    expect(
      await read(PAGE.replace(/ {2,}/g, gap), { commodity: 'corn', date: '2026-12-21' }),
    ).toEqual({
      rows: ['2011-01-04,ZCN11,,,620.75,,,,28442', '2011-01-04,ZCZ11,,,543.5'],
      errors: [],
      notes: expect.stringMatching(/Skipped 2 rows of standard options/),
    });
  });

  test('of spread options takes the chosen series, with strikes in tenths of a cent', async () => {
    const table = "Strike\tType\tSettle\n-50\tPut\tCAB\n800\tCall\t29'2";
    const hints = { date: '2011-01-12', series: 'ZCN11-ZCZ11' };
    expect((await read(table, hints)).rows).toEqual([
      '2011-01-12,ZCN11-ZCZ11,call,80,29.25',
      '2011-01-12,ZCN11-ZCZ11,put,-5,cab',
    ]);
    expect((await read(table, { ...hints, strikesInTenths: false })).rows[1]).toMatch(',-50,');
  });
});

test('a mixed curve skips other markets and closed days, and prefers the observation date', async () => {
  const { rows, notes } =
    await read(`commodity,contract_month,ticker,close,observation_date,fetched_date
Soybean Oil,2027-01-01,ZLF27.CBT,71.16000366,2026-08-18,2026-08-19
Corn,2026-12-01,ZCZ26.CBT,471.75,,2026-08-19
Corn,2026-12-01,ZCZ26.CBT,470,,2026-08-16
Cotton,2026-12-01,CTZ26.NYB,68.1,,2026-08-19`);
  expect(rows).toEqual(['2026-08-19,ZCZ26,,,471.75', '2026-08-18,ZLF27,,,71.16']);
  expect(notes).toMatch(/closed day \(2026-08-16\).*1 row of other markets \(Cotton\)/);
});

test('a sheet with contracts across loses only its bad cell', async () => {
  const { rows, errors } = await read(
    ",ZCH27,ZCK27 Settle,CLH27\n2026-12-18,4.5225,460'9,70\n2026-12-21,,461,71",
  );
  expect(rows).toEqual(['2026-12-18,ZCH27,,,452.25', '2026-12-21,ZCK27,,,461']);
  expect(errors).toMatchObject([{ line: 2, message: expect.stringMatching(/ZCK27.*460'9/) }]);
});

test('the exchange’s file is in dollars, with 1 for a call and unsigned deltas', async () => {
  const { rows, errors } = await read(`BizDt,Sym,StrkPx,SecTyp,MMY,PutCall,SettlePrice,SettleDelta
2012-11-05,ZW,,FUT,201212,,8.66,
2012-11-05,ZW,,FUT,201303,,9999999,
2012-11-05,CZW,-0.25,OOC,201212,0,0.00125,0.03
2012-11-05,OZW,8.5,OOF,201301,1,0.4625,0.64
2012-11-05,ZQ,,FUT,201212,,99.85,`);
  expect(errors).toEqual([]);
  expect(rows).toEqual([
    '2012-11-05,OZWF13,call,850,46.25,,,0.64',
    '2012-11-05,ZWZ12,,,866',
    '2012-11-05,ZWZ12-ZWH13,put,-25,0.125,,,-0.03',
  ]);
});

test('bad rows are reported with line, column and text, and the good ones stay', async () => {
  const { rows, errors } = await read(`date,instrument,settle,remark

2026-12-21,ZCH27,452.3,"over
two lines"
2026-12-21,ZCK27,460,
2026-13-01,ZCN27,465,
2026-12-21,ZXH27,465,
2026-12-21,ZSH27,1,415,x`);
  expect(rows).toEqual(['2026-12-21,ZCK27,,,460']);
  expect(errors.map(({ line, message }) => `${line} ${message}`)).toEqual(
    [/^3 Column “settle”: 452.3 is off/, /^6 Column “date”/, /^7 .*ZXH27/, /^8 .*more cells/].map(
      (cause) => expect.stringMatching(cause),
    ),
  );
});

test('a stray quote costs one row only', async () => {
  const { rows, errors } = await read(
    'date,instrument,settle\n2026-12-21,"ZCH27,452\n2026-12-21,ZCK27,460',
  );
  expect([rows.length, errors[0].line]).toEqual([1, 2]);
});

test('a workbook’s errors are on its own rows', async () => {
  const bytes = workbook([
    [],
    ['date', 'instrument', 'settle'],
    [],
    ['2026-12-21', 'ZCH27', 'oops'],
  ]);
  expect((await read({ name: 'a.xlsx', bytes })).errors[0].line).toBe(4);
});

test('of two prices for a day the later wins, with a note', async () => {
  const { rows, notes } = await read(
    'date,instrument,settle\n2026-12-21,ZCH27,452\n2026-12-21,ZCH27,453',
  );
  expect([rows, notes]).toEqual([
    ['2026-12-21,ZCH27,,,453'],
    expect.stringMatching(/both 452 and 453/),
  ]);
});

test('dates that read either way are said to, and can be switched; columns can be reassigned', async () => {
  const text = 'when,what,px\n02/03/2026,ZCK26,450';
  const columns = { 0: 'date', 1: 'instrument', 2: 'settle' };
  expect(await read(text, { columns })).toMatchObject({
    rows: ['2026-02-03,ZCK26,,,450'],
    notes: expect.stringMatching(/month first/),
  });
  expect((await read(text, { columns, dayFirst: true })).rows).toEqual(['2026-03-02,ZCK26,,,450']);
});

test.each([
  [textFile('time,close\n1205193600,1407.75', 'CBOT_DL_ZS1!, 1D.csv'), /continuous/],
  [textFile('date,close\n2026-12-21,450'), /give the contract/],
  [textFile(''), /empty/],
  [textFile('<?xml version="1.0"?>'), /XML/],
  [textFile('PK\x03\x04 and no more'), /damaged/],
  [textFile('a\n'.repeat(1_000_002)), /1,000,000 rows/],
  [{ name: 'big.csv', bytes: new Uint8Array(51 * 2 ** 20) }, /50 MB/],
])('file %# is refused with the cause', async (file, cause) => {
  expect(await read(file)).toMatchObject({
    rows: [],
    errors: [{ message: expect.stringMatching(cause) }],
  });
});
