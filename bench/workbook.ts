// Checks the settlement workbook's formulas against the engine, with LibreOffice Calc. It needs
// `soffice` on the path, and so runs outside CI: npx tsx bench/workbook.ts
//
// Each book is exported at one set of prices. Other prices are then put into its input cells, as an
// analyst would type them, and every stored result is removed. What LibreOffice works out in each
// formula must equal what the engine gives when the book is exported at those other prices.

import { read } from '@e965/xlsx';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { address } from '../src/files/output/sheet.ts';
import { toXlsx } from '../src/files/output/xlsx.ts';
import { settlementSheets } from '../src/files/settlement/settlement-workbook.ts';
import { exportOf } from '../src/files/testing/settlements.ts';
import { BOOKS } from './workbook-books.ts';

/** A hundredth of a cent. */
const TOLERANCE = 1e-4;

/** These cells tell the reader that a price has been changed, which an export never says. */
const tellsOfChange = ({ formula }) => /changed/i.test(formula);

/** The first workbook, with the inputs and the model's constants of the second, and no stored result. */
const retyped = (sheets, others) =>
  sheets.map((sheet, at) => ({
    ...sheet,
    rows: sheet.rows.map((cells, row) =>
      cells.map((cell, column) => {
        if (cell?.formula) return { ...cell, value: undefined };
        const isTyped = cell?.style === 'input' || cell?.style === 'model';
        return isTyped ? { ...cell, value: others[at].rows[row][column].value } : cell;
      }),
    ),
  }));

function compare(expected, calculated) {
  const formulas = expected.flatMap(({ name, rows }) =>
    rows.flatMap((cells, row) =>
      cells.flatMap((cell, column) => {
        if (!cell?.formula || tellsOfChange(cell)) return [];
        const found = calculated.Sheets[name][address(column, row)];
        return { ...cell, where: `${name}!${address(column, row)}`, found };
      }),
    ),
  );
  const agrees = ({ value, found }) =>
    typeof value === 'string'
      ? (found?.v ?? '') === value
      : found?.t === 'n' && Math.abs(found.v - Number(value)) < TOLERANCE;
  return { count: formulas.length, wrong: formulas.filter((cell) => !agrees(cell)) };
}

const folder = mkdtempSync(join(tmpdir(), 'spreadboard-workbooks-'));
const trials = BOOKS.flatMap(({ name, changes, ...book }, at) => {
  const exported = settlementSheets(exportOf(book));
  return [{}, ...changes].map((change, index) => {
    const expected = settlementSheets(exportOf({ ...book, ...change }));
    const file = `${at}-${index}.xlsx`;
    writeFileSync(join(folder, file), toXlsx(retyped(exported, expected)));
    return { name, file, expected };
  });
});

const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
const convert = ['--headless', '--convert-to', 'xlsx', '--outdir', 'calculated'];
execFileSync('soffice', [profile, ...convert, ...trials.map(({ file }) => file)], { cwd: folder });

const results = trials.map(({ name, file, expected }) => ({
  name,
  ...compare(expected, read(readFileSync(join(folder, 'calculated', file)))),
}));
rmSync(folder, { recursive: true });

for (const { name } of BOOKS) {
  const own = results.filter((result) => result.name === name);
  const wrong = own.flatMap((result) => result.wrong);
  const count = own.reduce((total, result) => total + result.count, 0);
  console.log(`${name}: ${own.length} workbooks, ${count} formulas, ${wrong.length} differ`);
  for (const { where, formula, value, found } of wrong.slice(0, 5))
    console.log(`  ${where} =${formula} gives ${found?.w ?? found?.v}, and the engine ${value}`);
  if (wrong.length > 0) process.exitCode = 1;
}
