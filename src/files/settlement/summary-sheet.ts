// The first sheet: the totals, and under them the prices that the reader can change.

import { formatDate } from '../../engine/calendar/date-names.ts';
import { type Decimal, unsignedZero, ZERO } from '../../engine/decimal.ts';
import { totalOf } from '../../engine/settlement/exercise.ts';
import type { RestResult } from '../../engine/settlement/expiry-result.ts';
import { totalNet } from '../../engine/settlement/settling.ts';
import { type Cell, heading, type Sheet, type SheetRow, text } from '../output/sheet.ts';
import { OPTIONS } from './option-rows.ts';
import { priceRows, underlyingRows } from './price-inputs.ts';
import { REST } from './rest-sheet.ts';
import type { WorkbookParts } from './scenario-columns.ts';
import { LEFT_OUT, NEEDS_PRICE, NOT_GIVEN } from './settlement-export.ts';

/** The columns of the other sheets that the totals add up. */
function columnsOf({ options, rest }: WorkbookParts) {
  const allOptions = { from: 0, count: options.length };
  const lots = rest.reduce((count, { span }) => count + span.count, 0);
  return {
    values: OPTIONS.range('value', allOptions),
    premiums: OPTIONS.range('premium', allOptions),
    profits: lots > 0 ? REST.range('total', { from: 0, count: lots }) : undefined,
  };
}

const headingRow = (title: string, figure: string, explanation?: string): SheetRow => [
  heading(title),
  heading(figure, 'plain'),
  ...[explanation, undefined, undefined, undefined].map((each) => heading(each)),
];

/** The three kinds of thing that the net may leave out. The first cell of each row says which. */
function gapRows(parts: WorkbookParts, rest: RestResult): SheetRow[] {
  const { values, premiums, profits } = columnsOf(parts);
  const row = (what: string, name: string, value: number, formula?: string): SheetRow => [
    text(what),
    { name, value, formula, format: 'lots' },
  ];
  return [
    row(
      'Options that still need a price to settle',
      'Unsettled',
      parts.options.filter(({ outcome }) => !outcome).length,
      `COUNTIF(${values},"${NEEDS_PRICE}")`,
    ),
    row(
      'Options whose premium was not given',
      'Without_premium',
      parts.options.filter(({ position }) => !position.price).length,
      `COUNTIF(${premiums},"${NOT_GIVEN}")`,
    ),
    row(
      'Other instruments that cannot be marked',
      'Unmarked',
      rest.leftOut.length,
      profits && `COUNTIF(${profits},"${LEFT_OUT}")`,
    ),
  ];
}

function totalRows(parts: WorkbookParts, rest: RestResult, hasGaps: boolean): SheetRow[] {
  const { portfolio } = parts.source;
  const { values, premiums, profits } = columnsOf(parts);
  const outcomes = parts.options.flatMap(({ outcome }) => outcome ?? []);
  const row = (what: string, name: string, value: Decimal, how: string, cell: Cell): SheetRow => [
    text(what),
    { name, value: unsignedZero(value), format: 'dollars', ...cell },
    text(how, 'note'),
  ];
  return [
    row(
      'Value of the options that expire',
      'Value_at_expiry',
      totalOf(outcomes, 'value'),
      'From the Options sheet, before premium',
      { formula: `SUM(${values})` },
    ),
    row(
      'Their premium',
      'Premium',
      totalOf(outcomes, 'premium'),
      'From the Options sheet, for the options that settle; negative if paid',
      { formula: `SUMPRODUCT(--ISNUMBER(${values}),${premiums})` },
    ),
    row(
      'Profit on other positions',
      'Other_profit',
      rest.profit,
      profits ? 'From the Other positions sheet, marked at the same prices' : 'There are none',
      { formula: profits && `SUM(${profits})` },
    ),
    row(
      'Profit realised earlier',
      'Realised',
      portfolio.realised ?? ZERO,
      'A constant: the profit on trades in the book that were already closed',
      { style: 'input' },
    ),
    row(
      'Fees',
      'Fees',
      portfolio.fees.neg(),
      'A constant: the fee that is set for a draft’s lots',
      {
        style: 'input',
      },
    ),
    [
      {
        formula: 'IF(Unsettled+Without_premium+Unmarked>0,"Net so far","Total net")',
        value: hasGaps ? 'Net so far' : 'Total net',
        style: 'total',
      },
      {
        name: 'Net',
        formula: 'Value_at_expiry+Premium+Other_profit+Realised+Fees',
        value: totalNet(outcomes, rest, portfolio),
        format: 'dollars',
        style: 'total',
      },
    ],
  ];
}

const KEY: readonly SheetRow[] = [
  [text('An input', 'input'), text('You can change it, and every formula follows.', 'note')],
  [
    text('A value from Spreadboard’s model', 'model'),
    text(
      'It is a constant. To update it, change the prices in Spreadboard and export again.',
      'note',
    ),
  ],
  [
    text(
      'Rule numbers are those of the CBOT Rulebook. Enter prices as decimals, so 452’2 is 452.25.',
      'note',
    ),
  ],
];

/** It appears once a price is changed, in a workbook whose net includes values from the model. */
const STALE_MODEL =
  'A price has been changed, but the options that expire later are still marked at the exported prices.';

export function summarySheet(parts: WorkbookParts, rest: RestResult): Sheet {
  const { source, inputs } = parts;
  const { day } = source;
  const gaps = gapRows(parts, rest);
  const hasGaps = gaps.some(([, count]) => count?.value !== 0);
  const above = (warning: Cell | undefined): SheetRow[] => [
    [text(`Settlement of the expiry of ${formatDate(day.date)}`, 'title')],
    [text(source.description)],
    [
      text(
        `Exported from Spreadboard, with the trade date ${formatDate(day.snapshot.date)}.`,
        'note',
      ),
    ],
    ...source.cautions.map((caution) => [text(caution, 'warning')]),
    [],
    headingRow('Result', 'Dollars', 'Source'),
    ...totalRows(parts, rest, hasGaps),
    [warning],
  ];
  const prices = priceRows(inputs, source, above(undefined).length);
  const warning: Cell = {
    formula: `IF(${prices.hasChanged},"${STALE_MODEL}","")`,
    value: '',
    style: 'warning',
  };
  const usesModel = rest.marked.some(({ mark }) => mark.method === 'model');

  return {
    name: 'Settlement',
    widths: [42, 20, 10, 14, 52, 14],
    rows: [
      ...above(usesModel ? warning : undefined),
      ...prices.rows,
      [],
      ...underlyingRows(day),
      [],
      headingRow('What the net leaves out', 'Count'),
      ...gaps,
      [],
      ...KEY,
    ],
  };
}
