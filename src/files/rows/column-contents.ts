import { isDate } from '../cells/date.ts';
import { isMonth } from '../cells/month.ts';
import { isKansasCity, isOtherExchange } from '../cells/other-markets.ts';
import { rootOf } from '../cells/roots.ts';
import { isFigure } from '../cells/text.ts';
import { holds, type Spare } from '../grid/column-values.ts';
import type { Columns } from '../grid/columns.ts';
import type { Section } from '../grid/sections.ts';
import { isGrain } from './holds-data.ts';
import type { InstrumentField } from './instrument-columns.ts';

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
