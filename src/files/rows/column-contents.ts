import { isKansasCity, isOtherExchange } from '../cells/other-markets.ts';
import { rootOf } from '../cells/roots.ts';
import { isMissing } from '../cells/text.ts';
import type { Columns, Reassigned } from '../grid/columns.ts';
import { isDate, isFigure, isGrain, isMonth } from './holds-data.ts';
import type { InstrumentField } from './instrument-columns.ts';
import type { Section } from './sections.ts';
import { filledCells } from '../grid/table.ts';

const MOST_SAMPLED = 200;
const WIDEST_SEARCHED = 200;

/** A column's distinct values, up to a number. Lines of text among the rows are left out. */
export function distinctCells({ rows }: Section, column: number, most = Infinity): string[] {
  const texts = new Set<string>();
  let last = '';
  for (const { cells, skip } of rows) {
    const cell = cells[column];
    if (!cell || cell === last || skip || texts.has(cell)) continue;
    if ((cells[0] && cells[1]) || filledCells(cells).length > 1) texts.add((last = cell));
    if (texts.size >= most) break;
  }
  return [...texts].filter((text) => !isMissing(text));
}

export const sampleOf = (section: Section, column: number): string[] =>
  distinctCells(section, column, MOST_SAMPLED);

/** A column that no name has claimed, and that the user has not set aside. */
export interface Spare {
  readonly index: number;
  readonly title: string;
  readonly values: readonly string[];
}

/** The columns that one table of a section takes up, from `from` up to but not including `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export function spareColumns<Field extends string>(
  section: Section,
  columns: Columns<Field>,
  reassigned: Reassigned<Field> = {},
  { from, to }: Span = { from: 0, to: section.header.length },
): Spare[] {
  const used = new Set<number | undefined>(Object.values(columns));
  return section.header
    .map((title, index) => ({ title, index }))
    .slice(from, Math.min(to, from + WIDEST_SEARCHED))
    .filter(({ index }) => !used.has(index) && !(index in reassigned))
    .map((column) => ({ ...column, values: sampleOf(section, column.index) }))
    .filter(({ values }) => values.length > 0);
}

/** Whether at least half of a column's values pass. The rest may be totals or slips. */
export const holds = (
  { values }: Pick<Spare, 'values'>,
  test: (cell: string) => boolean,
): boolean => values.length > 0 && 2 * values.filter(test).length >= values.length;

/** A column's distinct values in capitals and in order, as in `L,S`. */
export const lettersOf = ({ values }: Pick<Spare, 'values'>): string =>
  [...new Set(values.map((value) => value.toUpperCase()))].sort().join();

/** Whether a table with no header that we know has contract months along its top. */
export const hasMonthsAcross = ({ isUnnamed, rows }: Section): boolean =>
  isUnnamed === true &&
  (rows[0]?.cells.filter((cell) => isMonth(cell) || isGrain(cell)).length ?? 0) > 1 &&
  !rows[0]?.cells.some(isFigure);

/** Days in a contract's life, which say nothing of when a row is from. */
const CONTRACT_DAYS = /exp|matur|notice|last.?tr|first.?tr|deliver|\b(ltd|fnd)\b/i;

export const holdsRowDates = (spare: Spare): boolean =>
  !CONTRACT_DAYS.test(spare.title) && holds(spare, isDate);

/** By its name, since a letter or two may be anything. */
export const holdsCommodities = (spare: Spare): boolean =>
  holds(spare, (cell) => cell.length > 3 && rootOf(cell)?.kind === 'futures');

const holdsExchanges = ({ values }: Spare): boolean =>
  values.some((value) => isKansasCity(value) || isOtherExchange(value));

const isRight = (cell: string): boolean => /^(call|put)s?$/i.test(cell.trim());

/**
 * Finds, by what they hold, the columns about the instrument that no name told of. Further columns
 * of months or contracts are `witnesses`, which must agree with what each row is read as.
 */
export function instrumentColumnsIn(
  spares: readonly Spare[],
  named: Columns<InstrumentField>,
): { columns: Columns<InstrumentField>; witnesses: number[] } {
  const contracts = spares.filter((spare) => holds(spare, isGrain));
  const months = spares.filter(
    (spare) => !CONTRACT_DAYS.test(spare.title) && holds(spare, isMonth),
  );
  const rights = spares.filter(
    ({ values }) => values.some(isRight) || values.toSorted().join() === 'C,P',
  );
  const hasKey = (named.instrument ?? named.month) !== undefined;
  const instrument = named.instrument ?? (hasKey ? undefined : contracts.shift()?.index);
  const month = named.month ?? months.shift()?.index;
  const commodity =
    named.commodity ??
    (instrument === undefined ? spares.find(holdsCommodities)?.index : undefined);
  // A contract's own symbol tells its exchange, whatever a desk or a strategy is called.
  const exchange =
    named.exchange ?? (instrument === undefined ? spares.find(holdsExchanges)?.index : undefined);
  return {
    columns: { instrument, commodity, month, exchange, right: named.right ?? rights[0]?.index },
    witnesses: [...contracts, ...months].map(({ index }) => index),
  };
}
