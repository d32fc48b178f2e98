// These tests read the stored results. `bench/workbook.ts` has LibreOffice work out the formulas.

import { read, utils } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { futures, option } from '../../engine/testing/builders.ts';
import { trade } from '../../engine/testing/dated-books.ts';
import { toXlsx } from '../output/xlsx.ts';
import { exportOf } from '../testing/settlements.ts';
import { settlementSheets, settlementWorkbook } from './settlement-workbook.ts';

const workbookOf = (book) => read(toXlsx(settlementSheets(exportOf(book))));
const rowsOf = (workbook, sheet) =>
  utils.sheet_to_json(workbook.Sheets[sheet], { range: 4 }).slice(1);

function named({ Workbook, Sheets }, name) {
  const { Ref } = Workbook.Names.find(({ Name }) => Name === name);
  const [sheet, cell] = Ref.replace(/[$']/g, '').split('!');
  return Sheets[sheet][cell];
}

describe('a book on the expiry of 24 June 2011', () => {
  const book = {
    date: '2011-06-24',
    expiry: '2011-06-24',
    // CBOT's settlements of that day.
    market: { '2011-06-24': { ZCN11: 670, ZCZ11: 632, ZWN11: 635.75 } },
    lots: [
      trade(2, option('ZCN11-ZCZ11', 'call', 30), 5, undefined, { account: '=Desk' }),
      trade(-1, option('ZWN11-ZCN11', 'put', 0), 10),
      trade(1, option('ZCN11-ZCZ11', 'call', 38), 1),
      trade(-3, futures('ZCN11'), 700, undefined, { account: 'Elevator' }),
      trade(5, futures('ZCZ11', true), 630),
    ],
    realised: 100,
    step: 10,
    scenarios: { Tight: { ZCN11: 700, ZCZ11: 650, ZWN11: 710 } },
  };
  const workbook = workbookOf(book);
  // The options are worth $800 − $1,712.50 and cost $50. The futures make $4,500 + $100.
  const NET = 800 - 1712.5 - 50 + 4600 + 100;

  test('the prices are inputs, and the net is a formula with its result', () => {
    expect(named(workbook, 'Price_ZCN11')).toMatchObject({ t: 'n', v: 670 });
    expect(named(workbook, 'Price_ZCN11').f).toBeUndefined();
    expect(named(workbook, 'Spread_ZCN11_ZCZ11')).toMatchObject({
      v: 38,
      f: expect.stringContaining('Price_ZCN11-Price_ZCZ11'),
    });
    expect(named(workbook, 'Net')).toMatchObject({ v: NET, f: expect.stringContaining('+') });
  });

  test('each option has its outcome, its unit and its rule', () => {
    expect(rowsOf(workbook, 'Options')).toMatchObject([
      { Account: '=Desk', Outcome: 'Exercised', Net: 300, 'Rule for the outcome': '10J02.A' },
      { Moneyness: 'At the money', Outcome: 'Lapses', Net: -50, Unit: '¢/bu' },
      { Outcome: 'Assigned', Net: -1212.5, 'Rule for the premium': '10N06' },
    ]);
  });

  test('exercise books the second leg at the first’s settlement minus the strike', () => {
    const booked = rowsOf(workbook, 'Futures booked').filter(({ Lots }) => Lots !== 0);
    expect(booked.map((row) => [row.Future, row.Lots, row['Booked at']])).toEqual([
      ['ZCN11', 2, 670],
      ['ZCZ11', -2, 640],
      ['ZWN11', 1, 635.75],
      ['ZCN11', -1, 635.75],
    ]);
    expect(
      rowsOf(workbook, 'Futures afterwards').map((row) => [row.Future, row['Held afterwards']]),
    ).toEqual([
      ['ZCN11', -2],
      ['ZCZ11', -1],
      ['ZWN11', 1],
    ]);
  });

  test('the other positions keep their accounts, prices and marks', () => {
    expect(rowsOf(workbook, 'Other positions')).toMatchObject([
      { Instrument: 'XCZ11', 'Traded at': 630, 'Mark at expiry': 632, Profit: 100 },
      { Account: 'Elevator', 'Traded at': 700, 'Mark at expiry': 670, Profit: 4500 },
    ]);
  });

  test('the grid’s middle is the net, and a scenario settles at its own prices', () => {
    expect(workbook.Sheets.Grid.E13).toMatchObject({ v: NET, f: expect.any(String) });
    // The calls are 20¢ and 12¢ in the money, the put lapses, and only the minis have moved.
    expect(rowsOf(workbook, 'Scenarios')).toMatchObject([
      { Scenario: 'Tight', Net: 2000 + 600 - 50 + 1000 + 100 },
    ]);
  });

  test('every name in a formula is defined', () => {
    const cells = settlementSheets(exportOf(book)).flatMap(({ rows }) => rows.flat());
    const used = cells.flatMap(
      (cell) =>
        cell?.formula?.replace(/"[^"]*"|('[^']*'|\w+)!/g, '').match(/\b[A-Z][a-z]\w*/g) ?? [],
    );
    expect(cells.map((cell) => cell?.name)).toEqual(expect.arrayContaining([...new Set(used)]));
    expect(used).toContain('Step_first');
  });
});

test('the ratio is rounded before it is paid in cash, and books no futures', () => {
  const workbook = workbookOf({
    date: '2011-06-01',
    expiry: '2011-10-21',
    closes: { ZSX11: 917.5, ZCZ11: 375.75 },
    lots: [trade(1, option('ZSX11/ZCZ11', 'call', 2.4))],
  });
  expect(named(workbook, 'Ratio_ZSX11_ZCZ11').v).toBe(2.442);
  expect(rowsOf(workbook, 'Options')).toMatchObject([
    { Outcome: 'Settled in cash', 'Value at expiry': 420, Premium: 'Not given' },
  ]);
  expect(named(workbook, 'Without_premium').v).toBe(1);
  expect(workbook.SheetNames).toEqual(['Settlement', 'Options', 'Grid', 'Grid workings']);
});

test('a model’s value is a labelled constant, and a sample price marks nothing in a book', () => {
  const sheets = settlementSheets(
    exportOf({
      date: '2026-12-21',
      expiry: '2027-02-19',
      market: { '2026-12-21': { ZCH27: 452.25, ZCK27: 460.75, ZCN27: 466 } },
      lots: [
        trade(1, option('ZCH27-ZCK27', 'call', -10), 2),
        trade(1, option('ZCK27-ZCN27', 'put', -6), 2),
        trade(1, futures('ZWK27'), 570),
      ],
    }),
  );
  const [wheat, later] = sheets.find(({ name }) => name === 'Other positions').rows.slice(-2);
  expect(wheat.map((cell) => cell?.value)).toContain('Left out');
  expect(later.filter((cell) => cell?.style === 'model')).toEqual([
    { value: expect.anything(), style: 'model', format: 'price' },
  ]);
  expect(later.at(-1).value).toContain('model');
});

test('a book with too many positions is refused, with the limit', () => {
  const call = option('ZCH27-ZCK27', 'call', -10);
  const lots = Array.from({ length: 10_001 }, (_, index) =>
    trade(1, call, 2, undefined, { account: `Client ${index}` }),
  );
  const { error } = settlementWorkbook(
    exportOf({ date: '2026-12-21', expiry: '2027-02-19', lots }),
  );
  expect(error).toContain('10,000 positions, and this book has 10,001');
});
