import { memoize } from '../../engine/collections.ts';
import { type AnyOption, dollarsPerUnitOf, isOption } from '../../engine/contracts/instrument.ts';
import type { Price } from '../../engine/contracts/premium.ts';
import { andThen, fail, mapResult, type Result } from '../../engine/result.ts';
import { parseDecimal, splitSign } from '../cells/number.ts';
import type { PriceStyle } from '../cells/price.ts';
import { tidy } from '../cells/text.ts';
import { Report, type Tally } from '../grid/report.ts';
import { FROM_DOLLARS } from '../grid/tallies.ts';
import type { Identified } from '../rows/instrument-reader.ts';
import { RowReader } from '../rows/row-reader.ts';
import { isInDollars, saysPerLot } from '../rows/row-unit.ts';
import type { PositionField } from './position-columns.ts';
import { parseTradePrice } from './position-row.ts';

/** What a table's column of prices is known to do. */
export interface PriceHabits {
  readonly futuresInDollars: boolean;
  /** A price has a minus where the cash went out, or where it came in. */
  readonly isSignedAsCash: boolean;
}

const FROM_LOTS: Tally = (rows) => `Converted ${rows} from dollars a lot to the quoted premium.`;
const UNSIGNED: Tally = (rows) => `Took the minus in the price of ${rows} as the sign of the cash.`;

/** The premium, as it is quoted, that costs these dollars a lot. */
const premiumOfLot = (text: string, option: AnyOption, style: PriceStyle): Result<string> =>
  mapResult(parseDecimal(text.replace('$', ''), style), (dollars) =>
    dollars.div(dollarsPerUnitOf(option)).toFixed(),
  );

/** Makes the function that reads the current row's price in the row's own unit. */
export function priceParser(row: RowReader<PositionField>, habits: PriceHabits, report: Report) {
  const style = row.style('price');
  const isPerLot = saysPerLot(row.section.header[row.columns.price ?? -1]);

  function parse(text: string, found: Identified): Result<{ price?: Price; change?: Tally }> {
    const { instrument } = found;
    const changedBy = (change: Tally | undefined, price: Result<Price | undefined>) =>
      mapResult(price, (value) => ({ price: value, change }));
    if (isPerLot && isOption(instrument))
      return andThen(premiumOfLot(text, instrument, style), (premium) =>
        changedBy(FROM_LOTS, parseTradePrice(premium, instrument, {})),
      );
    if (instrument.kind === 'futures')
      return changedBy(
        habits.futuresInDollars ? FROM_DOLLARS : undefined,
        parseTradePrice(text, instrument, style),
      );
    return andThen(isInDollars(text, found, style, habits.futuresInDollars), (dollars) =>
      changedBy(
        dollars ? FROM_DOLLARS : undefined,
        parseTradePrice(text, instrument, dollars ? { ...style, dollars } : style),
      ),
    );
  }
  const parsed = memoize((found: Identified) => memoize((text: string) => parse(text, found)));

  return (found: Identified) => (signed: string) => {
    if (habits.isSignedAsCash && found.instrument.kind === 'futures-spread')
      return fail(
        'The prices are signed as cash, which hides a spread’s own sign. Give each leg a row.',
      );
    const { sign, rest } = splitSign(tidy(signed));
    const isUnsigned = habits.isSignedAsCash && sign < 0;
    if (isUnsigned) report.count(UNSIGNED);
    return mapResult(parsed(found)(isUnsigned ? rest : signed), ({ price, change }) => {
      if (change) report.count(change);
      return price;
    });
  };
}
