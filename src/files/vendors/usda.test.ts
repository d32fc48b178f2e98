import { expect, test } from 'vitest';
import { readMarket } from '../../api/reading.ts';
import { textFile } from '../testing/saved-files.ts';
import { pdfOf, REPORT_LINES, REPORT_TEXT } from '../testing/usda-report.ts';

const pdfFile = (bytes) => ({ name: 'ams_3147.pdf', bytes });

async function read(file) {
  const { market, problems, rows } = await readMarket([file], { date: '2026-12-21' });
  const prices = [...market.histories].flatMap(([key, { days }]) =>
    [...days].map(([date, { settle }]) => `${date} ${key} ${settle}`),
  );
  const errors = problems.filter(({ severity }) => severity === 'error');
  return { prices, errors, notes: problems.map(({ message }) => message).join(' '), rows };
}

const changed = (from, to) => read(textFile(REPORT_TEXT.replace(from, to)));

const PRICES = [
  ...['ZCH27 450.25', 'ZCK27 459', 'ZCN27 464.5', 'ZSF27 1050.5', 'ZSH27 1062.25', 'ZSK27 1074'],
  ...['ZWH27 560', 'ZWK27 571.75', 'ZWN27 583.25', 'KEH27 590.5', 'KEK27 602.75', 'KEN27 615'],
].map((price) => `2026-12-18 ${price}`);

test.each([
  ['its PDF', pdfFile(pdfOf(REPORT_TEXT))],
  ['its text', textFile(REPORT_TEXT)],
  ['the table alone', textFile(REPORT_LINES.slice(3, 10).join('\r\n'))],
  ['a cell to a line', textFile(REPORT_TEXT.replace(/ (?=\d+\.\d\d \()|(?<=CBO?T) /g, '\n\n'))],
  ['a word to a line', textFile(REPORT_TEXT.replace(/ (?=\(|[\d.]+ \()/g, '\n'))],
  ['cells between tabs', textFile(REPORT_TEXT.replace(/ (?=\d+\.\d\d \()/g, '\t'))],
])('the report is read from %s', async (_, file) => {
  const { prices, errors, notes } = await read(file);
  expect([prices, errors]).toEqual([PRICES, []]);
  expect(notes).toContain('other markets (CBOT White Oats, MGE Wheat)');
});

test('every line is accounted for', async () => {
  const { rows } = await read(textFile(REPORT_TEXT));
  expect(rows).toEqual({ read: 4, skipped: 2, refused: 0, headings: 7 });
});

test('the midday edition’s prices are of the table’s own day', async () => {
  const { prices, notes } = await changed('12/18/2026 - Final', '12/21/2026 - Preliminary');
  expect([prices, notes]).toEqual([PRICES, expect.stringContaining('midday edition')]);
});

test.each([' - Preliminary', ''])(
  'an edition marked “%s” gives no prices of its own day',
  async (mark) => {
    const { prices, errors } = await changed(' - Final', mark);
    expect([prices, errors]).toMatchObject([
      [],
      [{ message: expect.stringMatching(/not the final/) }],
    ]);
  },
);

test('two reports pasted together give both days, and a date is month first', async () => {
  const { prices } = await changed(/$/, `\n${REPORT_TEXT.replace('12/18/2026', '12/1/2026')}`);
  expect(prices).toHaveLength(24);
  expect(prices).toContain('2026-12-01 KEH27 590.5');
});

test.each(['', 'N/A', '0.00'])('a price given as “%s” is left out', async (blank) => {
  const { prices, errors } = await changed('450.25', blank);
  expect([prices, errors]).toEqual([PRICES.slice(1), []]);
});

test.each([
  ['a price off the tick', '459.00', '459.10', 11, { line: 5, message: /459.1 is off/ }],
  ['a slipped point', '459.00', '4590.00', 11, { line: 5, message: /far above/ }],
  ['a month that corn lacks', '(May 27)', '(Apr 27)', 11, { line: 5, message: /no April/ }],
  ['a renamed row', 'KCBT Wheat', 'CBOT KC Wheat', 9, { line: 9, message: /“CBOT KC Wheat”/ }],
  ['a row without its name', 'CBOT Wheat ', '', 6, { line: 6, message: /out of order/ }],
  ['a paste cut short', /KCBT[^]*/, '', 9, { message: /no row for KCBT Wheat/ }],
  ['no date', ' as of 12/18/2026', '', 0, { line: 4, message: /“as of”/ }],
  ['another unit', '¢/bu', '$/ton', 0, { line: 4, message: /unit/ }],
  ['no table', /Futures[^]*MGE.*/, '', 0, { message: /layout has changed.*ams_3147\.pdf/ }],
])('%s is an error, and the good prices stay', async (_, from, to, kept, { line, message }) => {
  const { prices, errors } = await changed(from, to);
  expect(errors).toContainEqual(
    expect.objectContaining({ line, message: expect.stringMatching(message) }),
  );
  expect(prices).toHaveLength(kept);
  expect(PRICES).toEqual(expect.arrayContaining(prices));
});

test.each([
  [pdfOf(REPORT_TEXT).subarray(0, 200), /damaged, cut short/],
  [pdfOf('A broker’s statement'), /USDA’s report 3147/],
])('a PDF that is not the whole report is refused (%#)', async (bytes, message) => {
  const { prices, errors } = await read(pdfFile(bytes));
  expect([prices, errors]).toMatchObject([[], [{ message: expect.stringMatching(message) }]]);
});
