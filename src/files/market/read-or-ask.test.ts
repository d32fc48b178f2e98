import { expect, test } from 'vitest';
import { businessDaysIn } from '../../engine/calendar/business-days.ts';
import { futuresMarket } from '../../engine/testing/builders.ts';
import { readTables } from '../grid/read-tables.ts';
import { pricesIn } from '../testing/read-back.ts';
import { textFile } from '../testing/saved-files.ts';
import { parseTypedPrice } from './typed-price.ts';

const TODAY = { date: '2026-12-21' };
const TWO_DAYS = ['2026-12-17 ZCH27 451', '2026-12-18 ZCH27 452.25'];

test.each([
  ['two columns and no header', "ZCH27\t448'0", ['2026-12-21 ZCH27 448']],
  ['its contract in a title', 'ZCH27 history\n2026-12-17,451\n2026-12-18,452.25', TWO_DAYS],
  [
    'dates under any title',
    'Symbol,Settle,x\nZCH27,451,2026-12-17\nZCH27,452.25,2026-12-18',
    TWO_DAYS,
  ],
  [
    'months across',
    'Commodity,Mar 27,May 27\nCorn,452,460\nCotton,70,71',
    ['2026-12-21 ZCH27 452', '2026-12-21 ZCK27 460'],
  ],
  ['commodities under any title', 'Crop,Month,Settle\nWheat,Mar 27,560', ['2026-12-21 ZWH27 560']],
  [
    'wheat by its exchange',
    'Exchange,Commodity,Month,Settle\nCBOT,Wheat,Mar 27,560\nKCBT,Wheat,Mar 27,540\nMGEX,Wheat,Mar 27,600',
    ['2026-12-21 ZWH27 560', '2026-12-21 KEH27 540'],
  ],
  [
    'titles in angle brackets',
    '<TICKER>,<DATE>,<CLOSE>\nZCH27,20261217,451\nZCH27,20261218,452.25',
    TWO_DAYS,
  ],
  [
    'Markdown’s rule',
    '| Contract | Settle |\n|---|---|\n| ZCH27 | 448 |',
    ['2026-12-21 ZCH27 448'],
  ],
  ['dates across', 'Symbol,12/17/2026,12/18/2026\nZCH27,451,452.25', TWO_DAYS],
  [
    'kinds of figure',
    'Date,Symbol,Price,x\n2026-12-18,ZCH27,452.25,Settle\n2026-12-18,ZCH27,460,High',
    ['2026-12-18 ZCH27 452.25'],
  ],
  [
    'yfinance’s header, grouped by ticker',
    'Ticker,ZCH27.CBT,ZCH27.CBT,ZCK27.CBT,ZCK27.CBT\nPrice,Open,Close,Open,Close\nDate,,,,\n2026-12-17,451,452,459,460',
    ['2026-12-17 ZCH27 452', '2026-12-17 ZCK27 460'],
  ],
  [
    'Bloomberg’s header, with a price missing',
    `Start Date,1/1/2026
End Date,
,C H7 Comdty,,C K7 Comdty,
,Last Price,Volume,Last Price,Volume
Dates,PX_LAST,PX_VOLUME,PX_LAST,PX_VOLUME
12/17/2026,451,10,459.5,5
12/18/2026,452.25,10,#N/A N/A,`,
    [...TWO_DAYS, '2026-12-17 ZCK27 459.5'],
  ],
  [
    'CME’s settlement text, with blanks, test products and options',
    `         FINAL PRE-CLEARING PRICES AS OF 12/04/2026 06:02 PM (CDT)
MTH/              -------  DAILY  ------                  PT             ---  PRIOR  DAY  ---
STRIKE     OPEN      HIGH       LOW      LAST      SETT    CHGE  EST.VOL    SETT   VOL   INT
00C TEST CORN FUTURE
MAR27      ----      ----      ----     534'2A    530'0    ----
KW KC HRW Wheat Futures
MAR27                                             552'2    UNCH            552'2
PY MAR27 Corn Options CALL
4600       ----      ----      ----      ----      12'2    UNCH             12'2`,
    ['2026-12-04 KEH27 552.25'],
  ],
])('a table with %s is read', async (_, text, rows) => {
  expect(await pricesIn(text, TODAY)).toMatchObject({ rows, errors: [] });
});

test.each([
  ['Symbol,Settle\nZCH27,451\nZCH27,452', /several days/],
  ['Date,Corn,Wheat\n2026-12-18,452,560', /names no contract month/],
  ['Contract,Latest,Time\nZCH27,452-2,10:15 CT', /still open/],
  ['Symbol,Time,Close\nZCH27,2026-12-18 09:00,451\nZCH27,2026-12-18 10:00,452', /not daily bars/],
  [
    [
      'Symbol,Date,Open,Close',
      ...['11-23', '11-30', '12-07', '12-14'].map((monday) => `ZCH27,2026-${monday},450,452`),
    ].join('\n'),
    /not daily bars/,
  ],
  ['Contract,Settle (EUR/t)\nZWH27,215.25', /not the exchange’s unit/],
  ['Contract,Settle,Unit\nZSH27,415.25,USD/MT', /not the exchange’s unit/],
  ['Commodity,Delivery,Basis,Price\nCorn,Mar 27,-0.35,4.17', /a cash price/],
  ['Instrument,Quantity,Price\nZCH27,-10,440', /a position was traded at/],
  ['Corn\nMonth,Settle\nMar 27,452\nSorghum\nMay 27,440', /not a commodity that we know/],
  ['Contract,Settle\nZCH26,452', /had expired/],
  ['Contract,Right,Strike,Settle\nZCH27-ZCK27,put,-8,8750', /far too high/],
  ['Symbol,Settle,a,b\nZCH27,451,2026-12-17,2026-12-18', /Choose the trade date/],
])('%j is refused with its cause', async (text, cause) => {
  expect(await pricesIn(text, TODAY)).toMatchObject({
    rows: [],
    errors: [expect.stringMatching(cause)],
  });
});

test('a wrong column is one error, however many rows it has', async () => {
  const days = businessDaysIn('2025-01-01', '2026-12-18');
  const rows = days.map((date, at) => `${date},ZCH27,lot ${at}`);
  const { errors, counts } = await pricesIn(['date,symbol,price', ...rows].join('\n'));
  expect(errors).toEqual([expect.stringMatching(/^Column “price”.*choose another/)]);
  expect(counts.refused).toBe(days.length);
});

test('a price out of line with its neighbours is kept only when asked', async () => {
  const text =
    'date,symbol,settle\n2026-12-16,ZCH27,441\n2026-12-17,ZCH27,1443\n2026-12-18,ZCH27,442';
  expect(await pricesIn(text)).toMatchObject({
    rows: ['2026-12-16 ZCH27 441', '2026-12-18 ZCH27 442'],
    errors: [expect.stringMatching(/1443 is more than twice/)],
  });
  expect((await pricesIn(text, { keepUnlikely: true })).rows).toContain('2026-12-17 ZCH27 1443');
});

test.each([
  ['ZCH27', '4522', /far above/],
  ['ZCH27', '1443', /more than twice/],
  ['ZCZ35', '452', /more than five years/],
])('a typed %s at %s is taken only with an exclamation mark', (instrument, settle, cause) => {
  const stored = futuresMarket({ '2026-12-18': { ZCH27: 441 } });
  const typed = (text) =>
    parseTypedPrice({ ...TODAY, instrument, right: '', strike: '', settle: text }, stored);
  expect(typed(settle).error).toMatch(cause);
  expect(String(typed(`${settle}!`).value.settlement.settle)).toBe(settle);
});

test.each(['', '\n'])('the row limit holds in a file that ends in %j', async (ending) => {
  // Blank lines count, and cost the least to split.
  const read = (rows) => readTables(textFile(`a${'\n'.repeat(rows)}b${ending}`).bytes, () => 0);
  expect((await read(1_000_000)).ok).toBe(true);
  expect((await read(1_000_001)).error).toMatch(/1,000,000 rows/);
});
