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

/** The conventions of a table's price column, found from all its rows. */
export interface PriceHabits {
  readonly futuresInDollars: boolean;
  /** The prices are signed as cash flows, so a minus shows the side of the trade. */
  readonly isSignedAsCash: boolean;
}

const FROM_LOTS: Tally = (rows) => `Converted ${rows} from dollars a lot to the quoted premium.`;
const UNSIGNED: Tally = (rows) =>
  `Dropped the minus from the price in ${rows}, because it only shows which way the cash went.`;

/** Converts dollars a lot to the quoted premium. */
const premiumOfLot = (text: string, option: AnyOption, style: PriceStyle): Result<string> =>
  mapResult(parseDecimal(text.replace('$', ''), style), (dollars) =>
    dollars.div(dollarsPerUnitOf(option)).toFixed(),
  );

/** Returns a function that reads the current row's price, in whichever unit that row uses. */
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
        'The minus signs in this column show which way the cash went, so a spread’s own sign is unknown. Give each leg a row of its own.',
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
