import { isDate } from '../cells/date.ts';
import { isMonth } from '../cells/month.ts';
import { isKansasCity, isOtherExchange } from '../cells/other-markets.ts';
import { rootOf } from '../cells/roots.ts';
import { isFigure } from '../cells/text.ts';
import { holds, sampleOf, type Spare } from '../grid/column-values.ts';
import type { Columns } from '../grid/columns.ts';
import type { Section } from '../grid/sections.ts';
import { isGrain } from './holds-data.ts';
import type { InstrumentField } from './instrument-columns.ts';

/** Whether a table with no header that we know has contract months along its top. */
export const hasMonthsAcross = ({ isUnnamed, rows }: Section): boolean =>
  isUnnamed === true &&
  (rows[0]?.cells.filter((cell) => isMonth(cell) || isGrain(cell)).length ?? 0) > 1 &&
  !rows[0]?.cells.some(isFigure);

/** Titles of dates in a contract's life, such as its expiry, which do not date the row. */
const CONTRACT_DAYS = /exp|matur|notice|last.?tr|first.?tr|deliver|\b(ltd|fnd)\b/i;

export const holdsRowDates = (spare: Spare): boolean =>
  !CONTRACT_DAYS.test(spare.title) && holds(spare, isDate);

/** Only full names count, because a root of one or two letters could be anything. */
export const holdsCommodities = (spare: Spare): boolean =>
  holds(spare, (cell) => cell.length > 3 && rootOf(cell)?.kind === 'futures');

const holdsExchanges = ({ values }: Spare): boolean =>
  values.some((value) => isKansasCity(value) || isOtherExchange(value));

const isRight = (cell: string): boolean => /^(call|put)s?$/i.test(cell.trim());

/** A contract, a month, or a month's code such as `K27`. */
const namesLeg = (cell: string): boolean =>
  isGrain(cell) || isMonth(cell) || /^[FGHJKMNQUVXZ]\d\d?$/i.test(cell);

/** Columns such as Near and Far are a spread's legs only if both are there and neither holds prices. */
function bareLegs(spares: readonly Spare[]): Columns<InstrumentField> {
  const [instrument, secondLeg] = [/^(near|nearby|front)$/i, /^(far|deferred|back)$/i].map(
    (title) => spares.find((spare) => title.test(spare.title) && holds(spare, namesLeg))?.index,
  );
  return instrument === undefined || secondLeg === undefined ? {} : { instrument, secondLeg };
}

/** Where “Symbol” holds only roots, such as ZC, another column may hold the whole contracts. */
function withWholeSymbols(
  section: Section,
  spares: readonly Spare[],
  named: Columns<InstrumentField>,
): Columns<InstrumentField> {
  const symbols = sampleOf(section, named.instrument);
  const isRoots = named.month === undefined && symbols.some(rootOf) && !symbols.some(isGrain);
  const whole = isRoots ? spares.find(({ values }) => values.some(isGrain)) : undefined;
  return whole
    ? { ...named, instrument: whole.index, commodity: named.commodity ?? named.instrument }
    : named;
}

/**
 * Identifies from their contents the instrument's columns that have no known title. Any further
 * columns of months or contracts become `crossChecks`, which must agree with each row's instrument.
 */
export function instrumentColumnsIn(
  section: Section,
  unclaimed: readonly Spare[],
  byTitle: Columns<InstrumentField>,
): { columns: Columns<InstrumentField>; crossChecks: number[] } {
  const isKeyed = (byTitle.instrument ?? byTitle.month) !== undefined;
  const named = isKeyed
    ? withWholeSymbols(section, unclaimed, byTitle)
    : { ...byTitle, ...bareLegs(unclaimed) };
  const spares = unclaimed.filter(({ index }) => !Object.values(named).includes(index));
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
  const needsCommodity = !sampleOf(section, instrument).some(isGrain);
  const commodity =
    named.commodity ?? (needsCommodity ? spares.find(holdsCommodities)?.index : undefined);
  // A contract's symbol already fixes its exchange, so a column that merely looks like exchanges
  // must not overrule it.
  const exchange =
    named.exchange ?? (instrument === undefined ? spares.find(holdsExchanges)?.index : undefined);
  // A column titled “Back month” may hold that month's price instead of its name.
  const hasPricesAsLegs = holds(
    { values: sampleOf(section, named.secondLeg) },
    (cell) => isFigure(cell) && !namesLeg(cell),
  );
  const secondLeg = hasPricesAsLegs ? undefined : named.secondLeg;
  const right = named.right ?? rights[0]?.index;
  return {
    columns: { instrument, commodity, month, secondLeg, exchange, right },
    crossChecks: [...contracts, ...months].map(({ index }) => index),
  };
}
