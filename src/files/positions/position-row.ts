import { type Instrument, isOption, quotationOf } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import type { Price } from '../../engine/contracts/premium.ts';
import { checkLikelyPrice } from '../../engine/market/price-checks.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import { andThen, fail, ok, type Result } from '../../engine/result.ts';
import { parseDelta } from '../cells/delta.ts';
import { parseLots } from '../cells/number.ts';
import {
  parseLevel,
  parseOutright,
  parsePremium,
  type PriceStyle,
  unlessInsisted,
} from '../cells/price.ts';
import { parseSide, parseSignedLots, type Side } from '../cells/side.ts';
import { quoted } from '../cells/text.ts';
import type { Identified } from '../rows/instrument-reader.ts';
import { RowError } from '../grid/row-errors.ts';
import type { RowReader } from '../rows/row-reader.ts';
import { checkLikelyPremium } from '../rows/unlikely.ts';
import type { PositionField } from './position-columns.ts';

/** What a table says of every position in it, and where else a row's side may be. */
export interface RowContext {
  readonly account?: string;
  readonly side?: Side;
  readonly sides?: readonly number[];
}

const SIDE_NAMES = { 1: 'long', [-1]: 'short', 0: 'flat' };

/** The side that all the row's columns and its heading agree on. */
function sideOf(row: RowReader<PositionField>, context: RowContext): Side | undefined {
  let { side } = context;
  for (const column of context.sides ?? []) {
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

/** The net of the Long and Short columns, where either is filled. */
function longLessShort(row: RowReader<PositionField>): number | undefined {
  const long = row.optional('long', parseLots);
  const short = row.optional('short', parseLots);
  if (long === undefined && short === undefined) return undefined;
  if (long !== undefined && long < 0) throw new RowError('A long quantity cannot be negative.');
  return (long ?? 0) - Math.abs(short ?? 0);
}

function quantityOf(row: RowReader<PositionField>, context: RowContext): number {
  const given = row.optional('quantity', parseSignedLots);
  const net = longLessShort(row);
  // Bought and Sold beside a quantity are the day's trades, and Long and Short are its parts.
  const isParts =
    /long/i.test(row.section.header[row.columns.long ?? -1] ?? 'long') &&
    /short/i.test(row.section.header[row.columns.short ?? -1] ?? 'short');
  if (isParts && given !== undefined && net !== undefined && given !== net && given !== -net)
    throw new RowError(`A quantity of ${given} is not the ${net} that long less short makes.`);
  const quantity =
    (isParts ? (net ?? given) : (given ?? net)) ??
    row.failAt(row.columns.quantity, 'The quantity is missing.');

  const side = sideOf(row, context);
  if (side === undefined) {
    if (quantity > 0 && net === undefined && context.sides?.length)
      row.failAt(context.sides[0], 'The side is blank. Write long or short.');
    return quantity;
  }
  if (
    (side === 1 && quantity < 0) ||
    (side === 0 && quantity !== 0) ||
    (isParts && side * (net ?? 0) < 0)
  )
    throw new RowError(
      `The row is ${SIDE_NAMES[side]}, which a quantity of ${quantity} contradicts.`,
    );
  return side * Math.abs(quantity);
}

/** An average of several fills need not be on the tick. A futures price of 0 is a missing one. */
export function parseTradePrice(
  text: string,
  instrument: Instrument,
  style: PriceStyle,
): Result<Price | undefined> {
  if (instrument.kind === 'spread-option')
    return andThen(parsePremium(text, quotationOf(instrument), style), (premium) =>
      unlessInsisted(text, premium, checkLikelyPremium(premium, instrument.series.product)),
    );
  if (isOption(instrument)) return parsePremium(text, quotationOf(instrument), style);
  if (instrument.kind === 'futures-spread') return parseLevel(text, quotationOf(instrument), style);
  const { commodity } = instrument.contract;
  return andThen(parseOutright(text, commodity, style), ({ value }): Result<Price | undefined> => {
    if (value.lt(0)) return fail(`${quoted(text)} is negative, which a futures price cannot be.`);
    return value.isZero()
      ? ok(undefined)
      : unlessInsisted(text, value, checkLikelyPrice(value, commodity));
  });
}

/** An export guards a name such as `=Hedge` with an apostrophe, which is no part of it. */
const accountOf = (text: string): string => text.replace(/^'(?='*[=+\-@])/, '');

export function positionOf(
  row: RowReader<PositionField>,
  { instrument, byExchangeCode }: Identified,
  parsePrice: (text: string, style: PriceStyle) => Result<Price | undefined>,
  context: RowContext = {},
): Position {
  if (byExchangeCode && !isOption(instrument)) {
    throw new RowError(
      `${quoted(row.text('instrument'))} is the code of an option, so the row needs a right and a strike.`,
    );
  }
  if (instrument.kind === 'futures-spread' && isRatio(instrument.series.product)) {
    throw new RowError(
      'The ratio has no futures spread. Give a right and a strike, or each leg in a row of its own.',
    );
  }
  // tastytrade's delta is that of the whole position.
  const hasOwnDelta = isOption(instrument) && !row.text('instrument').startsWith('./');
  return {
    account: accountOf(row.rawText('account')) || (context.account ?? ''),
    instrument,
    quantity: quantityOf(row, context),
    price: row.optional('price', parsePrice),
    delta: hasOwnDelta ? row.optional('delta', (text) => parseDelta(text, instrument)) : undefined,
  };
}
