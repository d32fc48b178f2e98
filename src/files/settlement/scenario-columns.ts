// The columns that settle the whole expiry again in one row, at that row's prices.

import { formatDate } from '../../engine/calendar/date-names.ts';
import { groupBy } from '../../engine/collections.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import { keyOf, quotationOf } from '../../engine/contracts/instrument.ts';
import { type Decimal, sum, ZERO } from '../../engine/decimal.ts';
import type { ExpiryDay } from '../../engine/settlement/expiry-day.ts';
import { premiumOf } from '../../engine/settlement/exercise.ts';
import { type ExpiryResult, expiryResult } from '../../engine/settlement/expiry-result.ts';
import type { NamedCloses } from '../../engine/settlement/other-prices.ts';
import { netPositions } from '../../engine/valuation/net-positions.ts';
import { type SheetColumn, withSpans } from '../output/sheet-table.ts';
import { type Cell, text } from '../output/sheet.ts';
import {
  canMarkFormula,
  exact,
  ifNumbers,
  markFormula,
  type PriceReferences,
  toCents,
  underlyingFormula,
} from './formulas.ts';
import { type OptionRow, OPTIONS } from './option-rows.ts';
import { isSetByExchange, type PriceInput, priceName, underlyingCellName } from './price-inputs.ts';
import { needsModel, REST, type RestRows } from './rest-sheet.ts';
import { LEFT_OUT, NEEDS_PRICE, type SettlementExport } from './settlement-export.ts';

/** The sheets that a scenario's formulas draw on. */
export interface WorkbookParts {
  readonly source: SettlementExport;
  readonly inputs: readonly PriceInput[];
  readonly options: readonly OptionRow[];
  readonly rest: readonly RestRows[];
}

export interface ScenarioRow extends NamedCloses {
  /** A formula for one of its prices. Without it, the price is an input of its own. */
  readonly formulaOf?: (contract: Contract) => string;
}

/** What one row's cells are made from. */
export interface RowContext {
  readonly scenario: ScenarioRow;
  /** The expiry at the row's prices. */
  readonly day: ExpiryDay;
  readonly result?: ExpiryResult;
  /** The address of the row's cell in a column. */
  readonly at: (key: string) => string;
  readonly references: PriceReferences;
  /** The profit of each other position that can be marked, by its instrument. */
  readonly profits: ReadonlyMap<string, Decimal>;
}

interface ScenarioColumn extends SheetColumn {
  readonly key: string;
  readonly cell: (row: RowContext) => Cell;
}

const DOLLARS = { format: 'dollars', width: 19 } as const;

export const ownClose = ({ closes }: NamedCloses, contract: Contract, date: string) =>
  closes.find((close) => close.contract === contract && close.date === date);

const priceColumn = ({ contract, date, name, close }: PriceInput): ScenarioColumn => ({
  key: name,
  title: contract.id,
  note: `${contract.commodity.quotation.unit}, ${formatDate(date)}`,
  format: 'price',
  cell({ scenario }) {
    const value = ownClose(scenario, contract, date)?.price;
    if (!value) return { formula: ifNumbers([name], name), value: close?.price ?? NEEDS_PRICE };
    return scenario.formulaOf
      ? { formula: scenario.formulaOf(contract), value }
      : { value, style: 'input', accepts: 'price' };
  },
});

/** The options on each underlying, with the key of the column that holds that underlying. */
function optionGroups({ options, source }: WorkbookParts) {
  const groups = groupBy(options, ({ position }) =>
    underlyingCellName(source.day, position.instrument),
  );
  return withSpans(
    [...groups].map(([key, rows]) => ({ key, option: rows[0].position.instrument, rows })),
    ({ rows }) => rows.length,
  );
}

const seriesColumns = (parts: WorkbookParts): ScenarioColumn[] =>
  optionGroups(parts).flatMap(({ key, option }) => {
    if (option.kind !== 'spread-option') return [];
    const { series } = option;
    const { day: exported } = parts.source;
    const { date } = exported.fixingOf(series);
    function cell({ day, at }: RowContext): Cell {
      const fixing = day.fixingOf(series);
      const value = fixing.status === 'settled' ? fixing.underlying : NEEDS_PRICE;
      if (isSetByExchange(exported, series)) return { formula: ifNumbers([key], key), value };
      const first = at(priceName(day, series.first, date));
      const second = at(priceName(day, series.second, date));
      const level = underlyingFormula(series.product, first, second);
      return { formula: ifNumbers([first, second], level), value };
    }
    return {
      key,
      title: series.id,
      note: quotationOf(option).unit,
      format: 'price',
      width: 16,
      cell,
    };
  });

/** Each option that is in the money pays that amount × lots × dollars per unit. */
const payoffColumns = (parts: WorkbookParts): ScenarioColumn[] =>
  optionGroups(parts).map(({ key, option, rows, span }) => {
    const range = (name: 'direction' | 'strike' | 'quantity' | 'perUnit') =>
      OPTIONS.range(name, span);
    const positions = netPositions(rows.map(({ position }) => position));
    return {
      key: `Value_${key}`,
      title: `Options on ${'series' in option ? option.series.id : option.contract.id}`,
      note: '$, value before premium',
      ...DOLLARS,
      cell({ at, day }) {
        const amount = `${range('direction')}*(${at(key)}-${range('strike')})`;
        const payoff = `SUMPRODUCT((${amount}>0)*${amount}*${range('quantity')}*${range('perUnit')})`;
        return {
          formula: ifNumbers([at(key)], exact(payoff)),
          value: expiryResult({ ...parts.source.portfolio, positions }, day)?.value ?? NEEDS_PRICE,
        };
      },
    };
  });

const movingColumn = ({ position: { instrument }, span }: RestRows): ScenarioColumn => ({
  key: keyOf(instrument),
  title: keyOf(instrument),
  note: '$, profit',
  ...DOLLARS,
  cell({ day, references, profits }) {
    const referenceTo = (leg: Contract) => references(leg, day.date);
    const mark = markFormula(instrument, (leg) => referenceTo(leg).cell);
    const worth = `${mark}*SUM(${REST.range('quantity', span)})*${REST.cell('perUnit', span.from)}`;
    const profit = toCents(`${worth}-SUM(${REST.range('cost', span)})`);
    return {
      formula: `IF(${canMarkFormula(instrument, referenceTo)},${profit},"${LEFT_OUT}")`,
      value: profits.get(keyOf(instrument)) ?? LEFT_OUT,
    };
  },
});

function restColumns({ rest }: WorkbookParts): ScenarioColumn[] {
  const ofKind = (kind: RestRows['kind']) => rest.filter((one) => one.kind === kind);
  const profitOfAll = (group: readonly RestRows[], { profits }: RowContext) =>
    sum(group.map(({ position }) => profits.get(keyOf(position.instrument)) ?? ZERO));
  const still = ofKind('still');
  const constant = ofKind('constant');
  const stillSpan = {
    from: still[0]?.span.from ?? 0,
    count: still.reduce((count, { span }) => count + span.count, 0),
  };
  const stillColumn: ScenarioColumn = {
    key: 'still',
    title: 'Positions in other months',
    note: '$, profit at the first sheet’s prices',
    ...DOLLARS,
    cell: (row) => ({
      formula: `SUM(${REST.range('total', stillSpan)})`,
      value: profitOfAll(still, row),
    }),
  };
  const modelColumn: ScenarioColumn = {
    key: 'model',
    title: 'Options that expire later',
    note: '$, a constant from Spreadboard’s model',
    ...DOLLARS,
    cell: (row) => ({ value: profitOfAll(constant, row), style: 'model' }),
  };
  return [
    ...ofKind('moving').map(movingColumn),
    ...(still.length > 0 ? [stillColumn] : []),
    ...(needsModel(rest) ? [modelColumn] : []),
  ];
}

function dollarColumns(parts: WorkbookParts): ScenarioColumn[] {
  const { source, options } = parts;
  const { realised = ZERO, fees } = source.portfolio;
  const premium = sum(options.map(({ position }) => premiumOf(position) ?? ZERO));
  const premiums = OPTIONS.range('premium', { from: 0, count: options.length });
  const payoffs = payoffColumns(parts);
  const fixed: ScenarioColumn = {
    key: 'fixed',
    title: 'Premium, realised profit and fees',
    note: '$, the same at any price',
    ...DOLLARS,
    cell: () => ({
      formula: `SUM(${premiums})+Realised+Fees`,
      value: premium.plus(realised).minus(fees),
    }),
  };
  const amounts = [...payoffs, fixed, ...restColumns(parts)];

  function netCell({ at, result }: RowContext): Cell {
    const across = (columns: readonly ScenarioColumn[]) =>
      [columns.at(0), columns.at(-1)].map((column) => at(column?.key ?? '')).join(':');
    return {
      formula: `IF(COUNT(${across(payoffs)})=${payoffs.length},SUM(${across(amounts)}),"${NEEDS_PRICE}")`,
      value: result?.net ?? NEEDS_PRICE,
      style: 'total',
    };
  }
  const note = '$, the sum of the dollars to its left';
  return [...amounts, { key: 'net', title: 'Net', note, ...DOLLARS, cell: netCell }];
}

export const scenarioColumns = (parts: WorkbookParts): ScenarioColumn[] => [
  { key: 'name', title: 'Scenario', width: 27, cell: ({ scenario }) => text(scenario.name) },
  ...parts.inputs.filter(({ settlesOptions }) => settlesOptions).map(priceColumn),
  ...seriesColumns(parts),
  ...dollarColumns(parts),
];
