import { type Instrument, isOption } from '../../engine/contracts/instrument.ts';
import { parseLots } from '../cells/number.ts';
import { parseSide, parseSignedLots, type Side } from '../cells/side.ts';
import { quoted } from '../cells/text.ts';
import { RowError } from '../grid/row-errors.ts';
import type { RowReader } from '../rows/row-reader.ts';
import type { Headed } from './headings.ts';
import type { PositionField } from './position-columns.ts';
import { namesHedge } from './row-notes.ts';
import type { SideColumns } from './side-columns.ts';

/** The places, other than its quantity, that can give a row's side. */
export type SideContext = Partial<SideColumns> & Pick<Headed, 'side' | 'isHedgeSide'>;

type Row = RowReader<PositionField>;

const SIDE_NAMES = { 1: 'long', [-1]: 'short', 0: 'flat' };

/** The side that a heading gives the row. It never overrules a signed quantity. */
function headedSide(quantity: number, instrument: Instrument, context: SideContext) {
  const { side, isHedgeSide, isSigned, sides = [] } = context;
  if (side === undefined) return undefined;
  if (isHedgeSide && (isSigned || sides.length > 0)) return undefined;
  if (isHedgeSide && isOption(instrument))
    throw new RowError(
      `The heading mentions ${SIDE_NAMES[side]} hedges, which does not tell whether this option was bought or sold. Write + or − before its quantity.`,
    );
  if (isSigned && side * quantity < 0)
    throw new RowError(
      `The heading says that these positions are ${SIDE_NAMES[side]}, but the quantity is ${quantity}.`,
    );
  return side;
}

/** The side that all the row's columns and its heading agree on. */
function sideOf(row: Row, headed: Side | undefined, columns: readonly number[]): Side | undefined {
  let side = headed;
  for (const column of columns) {
    const text = row.textAt(column);
    const said = text ? row.checkedAt(column, parseSide(text)) : side;
    if (side !== undefined && said !== side)
      row.failAt(
        column,
        `${quoted(text)} contradicts the rest of the row, which is ${SIDE_NAMES[side]}.`,
      );
    side = said;
  }
  return side;
}

function checkSign(row: Row, quantity: number, columns: readonly number[]): void {
  for (const column of columns) {
    const text = row.textAt(column);
    const said = parseSide(text);
    if (said.ok && !namesHedge(text) && said.value * quantity < 0)
      row.failAt(
        column,
        `${quoted(text)} contradicts the quantity of ${quantity}. Correct the row, or say under Columns whether this column is the side.`,
      );
  }
}

/** The net of the Long and Short columns, where either is filled. */
function longLessShort(row: Row): number | undefined {
  const long = row.optional('long', parseLots);
  const short = row.optional('short', parseLots);
  if (long === undefined && short === undefined) return undefined;
  if (long !== undefined && long < 0) throw new RowError('A long quantity cannot be negative.');
  return (long ?? 0) - Math.abs(short ?? 0);
}

/** The row's lots, negative when it is short. */
export function quantityOf(row: Row, instrument: Instrument, context: SideContext): number {
  const { sides = [], sideChecks = [] } = context;
  const given = row.optional('quantity', parseSignedLots);
  const net = longLessShort(row);
  // Beside a quantity, Long and Short columns must add up to it. Bought and Sold are only the day's
  // trades, so they need not.
  const isParts =
    /long/i.test(row.section.header[row.columns.long ?? -1] ?? 'long') &&
    /short/i.test(row.section.header[row.columns.short ?? -1] ?? 'short');
  if (isParts && given !== undefined && net !== undefined && given !== net && given !== -net)
    throw new RowError(`The quantity is ${given}, but long minus short is ${net}.`);
  const quantity =
    (isParts ? (net ?? given) : (given ?? net)) ??
    row.failAt(row.columns.quantity, 'The quantity is missing.');
  if (quantity === 0) return 0;
  checkSign(row, quantity, sideChecks);

  const side = sideOf(row, headedSide(quantity, instrument, context), sides);
  if (side === undefined) {
    if (quantity > 0 && net === undefined && sides.length > 0)
      row.failAt(sides[0], 'The side is blank. Write long or short.');
    return quantity;
  }
  if ((side === 1 && quantity < 0) || side === 0 || (isParts && side * (net ?? 0) < 0))
    throw new RowError(`The row says ${SIDE_NAMES[side]}, but its quantity is ${quantity}.`);
  return side * Math.abs(quantity);
}
