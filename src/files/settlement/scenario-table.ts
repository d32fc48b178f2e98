import { keyOf } from '../../engine/contracts/instrument.ts';
import { expiryResult, restResult } from '../../engine/settlement/expiry-result.ts';
import { SheetTable } from '../output/sheet-table.ts';
import type { Cell, Sheet } from '../output/sheet.ts';
import type { PriceReferences } from './formulas.ts';
import { priceName, referencesToInputs } from './price-inputs.ts';
import {
  ownClose,
  scenarioColumns,
  type ScenarioRow,
  type WorkbookParts,
} from './scenario-columns.ts';

export interface ScenarioTable {
  readonly sheet: Sheet;
  /** Each row's net, as a cell that another sheet can show. */
  readonly nets: readonly Cell[];
}

/** A sheet with one row for each scenario. */
export function scenarioTable(
  { name, title, explanation }: { name: string; title: string; explanation: string },
  scenarios: readonly ScenarioRow[],
  parts: WorkbookParts,
): ScenarioTable {
  const { source } = parts;
  const columns = scenarioColumns(parts);
  const table = new SheetTable(name, Object.fromEntries(columns.map((one) => [one.key, one])));
  const toInputs = referencesToInputs(source);

  const records = scenarios.map((scenario, index) => {
    const day = source.day.supposing(scenario.closes);
    const addresses = table.row(index);
    const at = (key: string) => addresses[key] ?? '';
    const references: PriceReferences = (contract, date) => {
      const cell = ownClose(scenario, contract, date) && at(priceName(day, contract, date));
      return cell ? { cell, canMark: `ISNUMBER(${cell})` } : toInputs(contract, date);
    };
    const rest = restResult(source.portfolio, day);
    const result = expiryResult(source.portfolio, day, rest);
    const profits = new Map(rest.marked.map((one) => [keyOf(one.position.instrument), one.profit]));
    const row = { scenario, day, result, at, references, profits };
    return Object.fromEntries(columns.map(({ key, cell }) => [key, cell(row)]));
  });

  const method =
    'Every option in the money pays in full here, whatever the instructions on the Options sheet. A constant from the model stays as it was exported.';
  return {
    sheet: table.sheet(title, [explanation, method], records),
    nets: records.map(({ net }, index) => ({
      formula: table.cell('net', index),
      value: net?.value,
      format: 'dollars',
    })),
  };
}
