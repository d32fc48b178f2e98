// The Settle screen as a workbook. Each formula repeats a rule of `engine/settlement`, and is stored
// with the engine's own result. `bench/workbook.ts` has LibreOffice check that the two agree.

import { contractsOf } from '../../engine/contracts/instrument.ts';
import { formatNumber } from '../../engine/notation/numbers.ts';
import { fail, ok, type Result } from '../../engine/result.ts';
import { restResult } from '../../engine/settlement/expiry-result.ts';
import { mergedLots } from '../../engine/settlement/settling.ts';
import type { Sheet } from '../output/sheet.ts';
import { toXlsx, XLSX_TYPE } from '../output/xlsx.ts';
import { afterwardsSheet } from './afterwards-sheet.ts';
import { bookingsSheet } from './bookings-sheet.ts';
import { gridSheets } from './grid-sheets.ts';
import { optionRows } from './option-rows.ts';
import { optionsSheet } from './options-sheet.ts';
import { priceInputs } from './price-inputs.ts';
import { hasExpired, restRows, restSheet } from './rest-sheet.ts';
import { scenarioTable } from './scenario-table.ts';
import type { SettlementExport } from './settlement-export.ts';
import { summarySheet } from './summary-sheet.ts';

/** Each position takes dozens of cells, and many more than this would exhaust a browser tab's memory. */
const MOST_POSITIONS = 10_000;

const SCENARIOS = {
  name: 'Scenarios',
  title: 'Named and pasted scenarios',
  explanation:
    'Each row settles the expiry at its own prices. Any price that it does not give comes from the first sheet.',
};

/** A sheet that would be empty is left out. */
export function settlementSheets(source: SettlementExport): Sheet[] {
  const result = restResult(source.portfolio, source.day);
  const options = optionRows(source);
  const rest = restRows(source, result);
  const marked = rest.filter((one) => !hasExpired(one));
  const inputs = priceInputs(
    source,
    marked.flatMap(({ position }) => contractsOf(position.instrument)),
  );
  const parts = { source, inputs, options, rest };
  const [grid, gridWorkings] = source.grid ? gridSheets(source.grid, parts) : [];

  return [
    summarySheet(parts, result),
    optionsSheet(options, source),
    options.some(({ legs }) => legs.length > 0) ? bookingsSheet(options, source) : undefined,
    rest.length > 0 ? restSheet(rest, source) : undefined,
    afterwardsSheet(options, rest),
    grid,
    source.scenarios.length > 0
      ? scenarioTable(SCENARIOS, source.scenarios, parts).sheet
      : undefined,
    gridWorkings,
  ].filter((sheet) => sheet !== undefined);
}

export function settlementWorkbook(source: SettlementExport): Result<Blob> {
  const count = source.positions.length + mergedLots(source.otherLots).length;
  if (count > MOST_POSITIONS)
    return fail(
      `A workbook can have ${formatNumber(MOST_POSITIONS)} positions, and this book has ${formatNumber(count)}. Download the CSV instead, or count fewer accounts.`,
    );
  return ok(new Blob([toXlsx(settlementSheets(source))], { type: XLSX_TYPE }));
}
