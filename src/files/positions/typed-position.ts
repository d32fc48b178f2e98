import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { isOption, symbolOf } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { priceText } from '../../engine/contracts/premium.ts';
import { andThen, type Result } from '../../engine/result.ts';
import { RowError } from '../grid/row-errors.ts';
import { isInDollars } from '../rows/row-unit.ts';
import { readTypedRow, typedInstrument } from '../rows/typed-row.ts';
import type { PositionField } from './position-columns.ts';
import { parseTradePrice, positionOf } from './position-row.ts';
import { parseTradeTime } from './trades.ts';

export type TypedPosition = Record<
  'account' | 'instrument' | 'right' | 'strike' | 'quantity' | 'price' | 'delta',
  string
> & { traded?: string };

export const parseTypedPosition = (typed: TypedPosition, date: IsoDate): Result<Position> =>
  readTypedRow<PositionField, Position>(typed, (row) => {
    const traded = row.optional('traded', (text) => parseTradeTime(text))?.date;
    const found = typedInstrument(row, traded ?? date);
    const parsePrice = (text: string) =>
      andThen(isInDollars(text, found, {}, false), (dollars) =>
        parseTradePrice(text, found.instrument, { dollars }),
      );
    const position = positionOf(row, found, parsePrice, {}, traded);
    if (position.quantity === 0)
      throw new RowError('Enter at least one lot, with a minus if short.');
    return position;
  });

export const asTyped = ({
  account,
  instrument,
  quantity,
  price,
  delta,
  traded,
}: Position): Required<TypedPosition> => ({
  account,
  instrument: symbolOf(instrument),
  right: isOption(instrument) ? instrument.right : '',
  strike: isOption(instrument) ? instrument.strike.toString() : '',
  quantity: String(quantity),
  price: price ? priceText(price) : '',
  delta: delta?.toString() ?? '',
  traded: traded ?? '',
});
