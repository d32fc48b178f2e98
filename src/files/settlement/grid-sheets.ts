// The grid of nets by both legs' prices, and the sheet that works out each of its cells.

import { type LegName, LEGS } from '../../engine/contracts/series.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { closesOfPair, type PriceGrid } from '../../engine/settlement/other-prices.ts';
import {
  address,
  type Cell,
  heading,
  onSheet,
  type Sheet,
  type SheetRow,
  text,
} from '../output/sheet.ts';
import { exact } from './formulas.ts';
import { priceName } from './price-inputs.ts';
import { needsModel } from './rest-sheet.ts';
import type { ScenarioRow, WorkbookParts } from './scenario-columns.ts';
import { scenarioTable } from './scenario-table.ts';

const GRID = 'Grid';
/** The title, two notes, a blank line, three rows of settings and another blank line come first. */
const HEADER_ROW = 8;

const MODEL_CAUTION =
  'Options that expire later are constants from the model. They are right only for the exported prices and steps.';
const GAPS_CAUTION =
  'These nets may be incomplete. See what the net leaves out on the first sheet.';

function settingsRow(grid: PriceGrid, leg: LegName, { source, inputs }: WorkbookParts): SheetRow {
  const contract = grid.series[leg];
  const name = priceName(source.day, contract, source.day.fixingOf(grid.series).date);
  const middle = grid.middle[leg];
  const follows = inputs.some((input) => input.name === name && input.close);
  return [
    text(`${contract.id}, in ${contract.commodity.quotation.unit}`),
    {
      name: `Middle_${leg}`,
      value: middle,
      format: 'price',
      ...(follows ? { formula: name } : { style: 'input', accepts: 'price' }),
    },
    {
      name: `Step_${leg}`,
      value: grid.steps[leg],
      format: 'price',
      style: 'input',
      accepts: 'price',
    },
  ];
}

function axisCell(grid: PriceGrid, leg: LegName, price: Decimal): Cell {
  const steps = price.minus(grid.middle[leg]).div(grid.steps[leg]).toNumber();
  const formula = exact(`Middle_${leg}${steps < 0 ? '-' : '+'}${Math.abs(steps)}*Step_${leg}`);
  return { formula, value: price, format: 'price', style: 'heading' };
}

export function gridSheets(grid: PriceGrid, parts: WorkbookParts): [grid: Sheet, workings: Sheet] {
  const { series, down, across } = grid;
  const { day, description, cautions, positions } = parts.source;
  const hasGaps =
    positions.some(({ price }) => !price) || parts.rest.some((one) => 'reason' in one);
  const cells = down.flatMap((first, row) =>
    across.map((second, column): ScenarioRow => ({
      name: `Cell ${address(column + 1, HEADER_ROW + 1 + row)}`,
      closes: closesOfPair(day, series, { first, second }),
      formulaOf(contract) {
        const axis =
          contract === series.first
            ? onSheet(GRID, address(0, HEADER_ROW + 1 + row))
            : onSheet(GRID, address(column + 1, HEADER_ROW));
        return `IF(${axis}>0,${axis},"")`;
      },
    })),
  );
  const { sheet: workings, nets } = scenarioTable(
    {
      name: 'Grid workings',
      title: 'How each cell of the grid is worked out',
      explanation:
        'Each row takes two prices from the Grid sheet, and any others from the first sheet.',
    },
    cells,
    parts,
  );

  const rows: SheetRow[] = [
    [text(`Net in dollars at other prices of ${series.id}`, 'title')],
    [text(description, 'note')],
    [text('Every option in the money pays in full. The last sheet works out each cell.', 'note')],
    [],
    [heading('Leg'), heading('Middle price', 'price'), heading('Step', 'price')],
    ...LEGS.map((leg) => settingsRow(grid, leg, parts)),
    [],
    [
      text(`${series.first.id} ↓  ${series.second.id} →`, 'heading'),
      ...across.map((price) => axisCell(grid, 'second', price)),
    ],
    ...down.map((price, row) => [
      axisCell(grid, 'first', price),
      ...nets.slice(row * across.length, (row + 1) * across.length),
    ]),
    [],
    ...cautions.map((caution) => [text(caution, 'warning')]),
    [text(needsModel(parts.rest) ? MODEL_CAUTION : undefined, 'warning')],
    [
      {
        formula: `IF(Without_premium+Unmarked>0,"${GAPS_CAUTION}","")`,
        value: hasGaps ? GAPS_CAUTION : '',
        style: 'warning',
      },
    ],
  ];
  return [{ name: GRID, rows, widths: [22, ...across.map(() => 17)] }, workings];
}
