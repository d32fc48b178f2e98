import { type Instrument, isOption, quotationOf } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import type { Price } from '../../engine/contracts/premium.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import { andThen, fail, ok, type Result } from '../../engine/result.ts';
import { parseLots } from '../cells/number.ts';
import { parseDelta, parseSide } from '../cells/option-terms.ts';
import { parseLevel, parseOutright, parsePremium, type PriceStyle } from '../cells/price.ts';
import { quoted } from '../cells/text.ts';
import type { Identified } from '../tables/instrument-reader.ts';
import { RowError, type RowReader } from '../tables/row-reader.ts';
import type { PositionField } from './position-columns.ts';

function quantityOf(row: RowReader<PositionField>): number {
  const quantity = row.optional('quantity', parseLots);
  if (quantity === undefined) {
    const [long, short] = [row.optional('long', parseLots), row.optional('short', parseLots)];
    if (long === undefined && short === undefined) throw new RowError('The quantity is missing.');
    if (long !== undefined && long < 0) throw new RowError('A long quantity cannot be negative.');
    return (long ?? 0) - Math.abs(short ?? 0);
  }
  const side = row.optional('side', parseSide);
  if (side === 1 && quantity < 0)
    throw new RowError(
      `${quoted(row.text('side'))} and a quantity of ${quantity} contradict each other.`,
    );
  return side ? side * Math.abs(quantity) : quantity;
}

/** An average of several fills need not be on the tick. A futures price of 0 is a missing one. */
export function parseTradePrice(
  text: string,
  instrument: Instrument,
  style: PriceStyle,
): Result<Price | undefined> {
  if (isOption(instrument)) return parsePremium(text, quotationOf(instrument), style);
  if (instrument.kind === 'futures-spread') return parseLevel(text, quotationOf(instrument), style);
  return andThen(parseOutright(text, instrument.contract.commodity, style), ({ value }) =>
    value.lt(0)
      ? fail(`${quoted(text)} is negative, which a futures price cannot be.`)
      : ok(value.isZero() ? undefined : value),
  );
}

/** An export guards a name such as `=Hedge` with an apostrophe, which is no part of it. */
const accountOf = (text: string): string => text.replace(/^'(?='*[=+\-@])/, '');

type PriceParser = (instrument: Instrument) => (text: string) => Result<Price | undefined>;

export function positionOf(
  row: RowReader<PositionField>,
  { instrument, byExchangeCode }: Identified,
  parsePrice: PriceParser,
): Position {
  if (byExchangeCode) {
    throw new RowError(
      `${quoted(row.text('instrument'))} does not name both legs. Write the series out, as in ZCH27-ZCK27.`,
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
    account: accountOf(row.rawText('account')),
    instrument,
    quantity: quantityOf(row),
    price: row.optional('price', parsePrice(instrument)),
    delta: hasOwnDelta ? row.optional('delta', (text) => parseDelta(text, instrument)) : undefined,
  };
}
