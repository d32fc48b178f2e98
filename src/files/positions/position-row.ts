import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { type Instrument, isOption, quotationOf } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import type { Price } from '../../engine/contracts/premium.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import { checkLikelyPrice } from '../../engine/market/price-checks.ts';
import { andThen, fail, ok, type Result } from '../../engine/result.ts';
import { parseDelta } from '../cells/delta.ts';
import {
  parseLevel,
  parseOutright,
  parsePremium,
  type PriceStyle,
  unlessInsisted,
} from '../cells/price.ts';
import { quoted } from '../cells/text.ts';
import { RowError } from '../grid/row-errors.ts';
import type { Identified } from '../rows/instrument-reader.ts';
import { RowReader } from '../rows/row-reader.ts';
import { checkLikelyPremium, checkStandardPremium, highestPricePaid } from '../rows/unlikely.ts';
import type { DeltaScope } from './column-habits.ts';
import type { PositionField } from './position-columns.ts';
import { quantityOf, type SideContext } from './row-quantity.ts';
import { checkTradedInTime } from './trades.ts';

/** What a table says of every position in it. */
export interface RowContext extends SideContext {
  readonly account?: string;
  readonly deltas?: DeltaScope;
}

/**
 * An average of several fills may be off the tick. A futures price of 0 means that the price is
 * missing.
 */
export function parseTradePrice(
  text: string,
  instrument: Instrument,
  style: PriceStyle,
): Result<Price | undefined> {
  if (instrument.kind === 'spread-option')
    return andThen(parsePremium(text, quotationOf(instrument), style), (premium) =>
      unlessInsisted(text, premium, checkLikelyPremium(premium, instrument.series.product)),
    );
  if (isOption(instrument))
    return andThen(parsePremium(text, quotationOf(instrument), style), (premium) =>
      unlessInsisted(
        text,
        premium,
        checkStandardPremium(premium, instrument, highestPricePaid(premium, instrument)),
      ),
    );
  if (instrument.kind === 'futures-spread') return parseLevel(text, quotationOf(instrument), style);
  const { commodity } = instrument.contract;
  return andThen(parseOutright(text, commodity, style), ({ value }): Result<Price | undefined> => {
    if (value.lt(0)) return fail(`${quoted(text)} is negative, which a futures price cannot be.`);
    return value.isZero()
      ? ok(undefined)
      : unlessInsisted(text, value, checkLikelyPrice(value, commodity));
  });
}

/** Removes the apostrophe that an export puts before a name such as `=Hedge`. */
const accountOf = (text: string): string => text.replace(/^'(?='*[=+\-@])/, '');

/** If the column may hold whole positions' deltas, each is still checked, but none is kept. */
function deltaOf(
  row: RowReader<PositionField>,
  instrument: Instrument,
  scope: DeltaScope = 'one option',
) {
  if (!isOption(instrument) || scope === 'position') return undefined;
  const delta = row.optional('delta', (text) => parseDelta(text, instrument));
  return scope === 'one option' ? delta : undefined;
}

export function positionOf(
  row: RowReader<PositionField>,
  { instrument, byExchangeCode }: Identified,
  parsePrice: (text: string, style: PriceStyle) => Result<Price | undefined>,
  context: RowContext = {},
  traded?: IsoDate,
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
  return {
    account: accountOf(row.rawText('account')) || (context.account ?? ''),
    instrument,
    quantity: quantityOf(row, instrument, context),
    price: row.optional('price', parsePrice),
    delta: deltaOf(row, instrument, context.deltas),
    ...(traded && { traded: row.checked('traded', checkTradedInTime(instrument, traded)) }),
  };
}
