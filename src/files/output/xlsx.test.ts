import { read } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { dec } from '../../engine/testing/builders.ts';
import { address, text } from './sheet.ts';
import { toXlsx } from './xlsx.ts';

const fileOf = (...cells) => toXlsx([{ name: 'My sheet', widths: [10], rows: [cells] }]);
const readBack = (...cells) => read(fileOf(...cells), { cellNF: true });

test('columns are lettered as a spreadsheet letters them', () => {
  expect([0, 25, 26, 701, 702].map((column) => address(column, 0))).toEqual([
    'A1',
    'Z1',
    'AA1',
    'ZZ1',
    'AAA1',
  ]);
});

test('another reader finds numbers, formulas with their results, and names', () => {
  const { Sheets, Workbook } = readBack(
    { value: dec('-452.25'), name: 'Price', format: 'price' },
    { formula: 'IF(Price<0,"a & b","")', value: 'a & b' },
    { formula: 'Price*2', value: -904.5, format: 'dollars' },
  );
  expect(Sheets['My sheet']).toMatchObject({
    A1: { t: 'n', v: -452.25 },
    B1: { t: 's', f: 'IF(Price<0,"a & b","")', v: 'a & b' },
    C1: { t: 'n', f: 'Price*2', w: '-$904.50' },
  });
  expect(Workbook.Names).toMatchObject([{ Name: 'Price', Ref: "'My sheet'!$A$1" }]);
});

test.each(['=1+1', '+1', '007', ' padded ', '<b>&"', 'bell\u0007', 'Müller 🌽', 'two\nlines'])(
  'the text %j stays that text',
  (value) => {
    const cell = readBack(text(value)).Sheets['My sheet'].A1;
    expect([cell.t, cell.v, cell.f]).toEqual(['s', value, undefined]);
  },
);

test('what XML or Excel would misread is escaped', () => {
  const sheet = strFromU8(unzipSync(fileOf(text('\u0000_x0041_')))['xl/worksheets/sheet1.xml']);
  expect(sheet).toContain('>_x0000__x005F_x0041_<');
});
