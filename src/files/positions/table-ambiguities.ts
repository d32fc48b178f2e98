import { isFigure, quoted } from '../cells/text.ts';
import { holds, lettersOf, type Spare } from '../grid/column-values.ts';
import { type Columns, plainName } from '../grid/columns.ts';
import type { Ambiguity } from '../grid/file-reading.ts';
import type { Section } from '../grid/sections.ts';
import { hasMonthsAcross } from '../rows/column-contents.ts';
import type { Headed } from './headings.ts';
import type { PositionField } from './position-columns.ts';
import type { SideColumns } from './side-columns.ts';

const NOT_LOTS = /\b(bu|bushels?|tons?|tonnes?|mt|lbs?|pounds)\b/i;
const UNIT_TITLE = /^(units?|uom|unit of measure|(qty|quantity) unit)$/i;
const HOLDING_TITLE = /qty|quantit|position|\b(lots|open|net|balance)$/i;
const CLOSING_TITLE = /\b(end(ing)?|closing|final|eod)\b.*\b(qty|quantity|pos(ition)?|lots)\b/i;

/** A title that mentions a side. Titles about money or orders are excluded separately. */
const SIDE_TITLE = /long|short|buy|sell|sold|\b(side|sign|sales?|b\/s|l\/s)\b|^\+ ?\/ ?-$/i;
const NOT_SIDE_TITLE =
  /price|av(era)?g|value|cost|margin|date|name|desc|term|working|order|buy(er|ing)|seller|longitude/i;

/**
 * Codes for a short in other systems and languages. They could mean other things, so they only
 * prompt a question.
 */
const SHORT_CODE = /^(sh|written|writer|cr|verkauf|vent[ae]|venda|vendita)$/i;
const SIDE_CODES = ['S', 'C,V', 'A,V', 'K,V', '-1,1'];

type Named = Columns<PositionField>;

function missingColumn(section: Section, columns: Named): Ambiguity | undefined {
  const { instrument, description, commodity, month, expiry, quantity, long, short } = columns;
  if (hasMonthsAcross(section))
    return {
      message:
        'The table has a column for each month. Give each position a row of its own, with its contract and quantity.',
    };
  const isNamed =
    (instrument ?? description) !== undefined ||
    (commodity !== undefined && (month ?? expiry) !== undefined);
  const missing = !isNamed ? 'instrument' : (quantity ?? long ?? short) === undefined && 'quantity';
  if (!missing) return undefined;
  return {
    message: section.isUnnamed
      ? `The table has no header row, so it is not clear which column is the ${missing}. Add a header, or choose the column under Columns.`
      : `No column holds the ${missing}. Name one “${missing}”, or choose it under Columns.`,
  };
}

function otherUnit(
  { header }: Section,
  columns: Named,
  spares: readonly Spare[],
): Ambiguity | undefined {
  const title = [columns.quantity, columns.long, columns.short]
    .map((column) => header[column ?? -1] ?? '')
    .find((text) => NOT_LOTS.test(text));
  if (title)
    return {
      message: `${quoted(title)} is not in lots. Give the quantity as a number of contracts.`,
    };
  const units = spares.find(
    ({ title: text, values }) =>
      UNIT_TITLE.test(text) && values.some((unit) => NOT_LOTS.test(unit)),
  );
  return (
    units && {
      message: `The column ${quoted(units.title)} gives a weight or a volume. Give the quantity in lots, or leave this column out under Columns if the quantity is already in lots.`,
      columns: [units.index],
    }
  );
}

/** Bought and Sold may be only the day's trades if another column could hold the open position. */
function tradesBesideHolding(
  { header }: Section,
  { quantity, long }: Named,
  spares: readonly Spare[],
): Ambiguity | undefined {
  if (quantity !== undefined || !/buy|bought|purchase/i.test(header[long ?? -1] ?? ''))
    return undefined;
  const holdings = spares.filter(
    (spare) => HOLDING_TITLE.test(spare.title) && holds(spare, isFigure),
  );
  if (holdings.length === 0) return undefined;
  return {
    message: `${quoted(header[long ?? -1] ?? '')} may be the day’s trades, and ${holdings.map(({ title }) => quoted(title)).join(' or ')} the position. Say which is the quantity under Columns.`,
    columns: holdings.map(({ index }) => index),
  };
}

/** “Position” may be the position at the start of the day if another column has the one at its end. */
function laterHolding(
  { header }: Section,
  { quantity }: Named,
  spares: readonly Spare[],
): Ambiguity | undefined {
  const later = spares.find((spare) => CLOSING_TITLE.test(spare.title) && holds(spare, isFigure));
  if (!later || quantity === undefined || CLOSING_TITLE.test(header[quantity] ?? ''))
    return undefined;
  return {
    message: `${quoted(later.title)} may be the position, rather than ${quoted(header[quantity] ?? '')}. Say which is the quantity under Columns.`,
    columns: [later.index],
  };
}

/**
 * Titles of a net position, which may have the sign that the quantity lacks. Net money and net
 * deltas are not included.
 */
const NET_TITLE = /^(net(pos|position|qty|quantity|lots)?|pos|position)$/;

const mayHoldSides = (spare: Spare): boolean =>
  (SIDE_TITLE.test(spare.title) && !NOT_SIDE_TITLE.test(spare.title)) ||
  (NET_TITLE.test(plainName(spare.title)) && spare.values.some((value) => /^-\d+$/.test(value))) ||
  SIDE_CODES.includes(lettersOf(spare)) ||
  spare.values.some((value) => SHORT_CODE.test(value));

/** If no row is short, the sides may be in a column or a heading that we have not understood. */
function hiddenSide(
  { side, short }: Named,
  spares: readonly Spare[],
  headed: Headed & SideColumns,
): Ambiguity | undefined {
  if (headed.isSigned || (side ?? short ?? headed.side) !== undefined) return undefined;
  const column = spares.find(mayHoldSides);
  if (!column && !headed.unclearSide) return undefined;
  return column
    ? {
        message: `No quantity is negative, and the column ${quoted(column.title)} may mean short. Say what it is under Columns, or give each short a minus.`,
        columns: [column.index],
      }
    : {
        message: `No quantity is negative, but the heading ${quoted(headed.unclearSide ?? '')} mentions shorts. Give each short a minus, or reword the heading.`,
      };
}

/**
 * Asks about a column of Cs and Ps. It may hold rights, but in Interactive Brokers' “Code” they
 * mean closing and partial trades.
 */
function loneRight({ right }: Named, spares: readonly Spare[]): Ambiguity | undefined {
  const column = spares.find(
    (spare) => ['C', 'P'].includes(lettersOf(spare)) && !/code|comm|exch/i.test(spare.title),
  );
  if (!column || right !== undefined) return undefined;
  return {
    message: `The column ${quoted(column.title)} may mean call or put. Say what it is under Columns.`,
    columns: [column.index],
  };
}

/** Why a table's quantities cannot be read without asking the user, if there is a reason. */
export const ambiguityOf = (
  section: Section,
  columns: Named,
  spares: readonly Spare[],
  headed: Headed & SideColumns,
): Ambiguity | undefined =>
  missingColumn(section, columns) ??
  otherUnit(section, columns, spares) ??
  tradesBesideHolding(section, columns, spares) ??
  laterHolding(section, columns, spares) ??
  hiddenSide(columns, spares, headed) ??
  loneRight(columns, spares);
