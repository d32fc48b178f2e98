// The layout of the two sheets on the options that expire. Each refers to cells of the other.

import { groupBy } from '../../engine/collections.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import { type AnyOption, contractsOf } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { ruleOf } from '../../engine/contracts/products.ts';
import type { OptionOutcome } from '../../engine/settlement/exercise.ts';
import { outcomesOf } from '../../engine/settlement/settling.ts';
import { isOnRatio } from '../../engine/valuation/equivalents.ts';
import { type RowSpan, SheetTable, withSpans } from '../output/sheet-table.ts';
import { type Cell, text } from '../output/sheet.ts';
import { underlyingCellName } from './price-inputs.ts';
import { IN_UNIT, type SettlementExport } from './settlement-export.ts';

export const OPTIONS = new SheetTable('Options', {
  instrument: { title: 'Option', width: 27 },
  account: { title: 'Account' },
  quantity: { title: 'Lots', note: 'Negative if short', format: 'lots', width: 11 },
  direction: { title: 'Call or put', note: 'Call 1, put −1', format: 'lots', width: 11 },
  strike: { title: 'Strike', note: IN_UNIT, format: 'price', width: 11 },
  unit: { title: 'Unit', width: 8 },
  perUnit: { title: 'Dollars per unit', note: 'For one lot', format: 'dollars', width: 12 },
  underlying: { title: 'Underlying', note: IN_UNIT, format: 'price' },
  amount: { title: 'In the money by', note: 'Negative if out of it', format: 'price', width: 10 },
  moneyness: { title: 'Moneyness', width: 18 },
  ifIn: { title: 'Instruction if in the money', note: 'Lots', format: 'lots' },
  ifNot: { title: 'Instruction if not', note: 'Lots', format: 'lots' },
  lots: { title: 'Lots exercised, assigned or settled', format: 'lots' },
  fate: { title: 'Outcome', width: 16 },
  value: { title: 'Value at expiry', note: '$, before premium', format: 'dollars', width: 16 },
  price: { title: 'Traded at', note: IN_UNIT, format: 'price', width: 10 },
  premium: { title: 'Premium', note: '$, negative if paid', format: 'dollars', width: 16 },
  net: { title: 'Net', note: '$, value + premium', format: 'dollars', width: 16 },
  priceSource: { title: 'Source of the traded price', width: 32 },
  outcomeRule: { title: 'Rule for the outcome', width: 16 },
  premiumRule: { title: 'Rule for the premium', width: 16 },
});

export const BOOKINGS = new SheetTable('Futures booked', {
  instrument: { title: 'Option', width: 27 },
  account: { title: 'Account' },
  contract: { title: 'Future', width: 10 },
  quantity: { title: 'Lots', note: 'Negative if short', format: 'lots' },
  price: { title: 'Booked at', note: IN_UNIT, format: 'price' },
  settlement: { title: 'Settlement', note: IN_UNIT, format: 'price' },
  unit: { title: 'Unit', width: 8 },
  perUnit: { title: 'Dollars per unit', note: 'For one lot', format: 'dollars', width: 12 },
  mark: {
    title: 'Mark to market',
    note: '$, (settlement − booked price) × lots × dollars per unit',
    format: 'dollars',
    width: 22,
  },
  method: { title: 'It is booked at', width: 42 },
  rule: { title: 'Rule', width: 16 },
});

export interface OptionRow {
  readonly position: Position<AnyOption>;
  /** There is none while the option lacks a price to settle on. */
  readonly outcome?: OptionOutcome;
  /** The futures that its exercise would book. */
  readonly legs: readonly Contract[];
  /** Where those are on the sheet of bookings. */
  readonly span: RowSpan;
}

/** Options on the same underlying are next to each other, so that one range covers them. */
export function optionRows({ positions, day, instructedLots }: SettlementExport): OptionRow[] {
  const groups = groupBy(positions, ({ instrument }) => underlyingCellName(day, instrument));
  const rows = [...groups.values()].flat().map((position) => ({
    position,
    outcome: outcomesOf([position], day, instructedLots).at(0),
    legs: isOnRatio(position.instrument) ? [] : contractsOf(position.instrument),
  }));
  return withSpans(rows, ({ legs }) => legs.length);
}

/** A standard option has a chapter of its own in the rulebook, which we do not cite. */
export const ruleCell = (option: AnyOption, section: string): Cell =>
  text('series' in option ? ruleOf(option.series.product, section) : 'Standard option');
