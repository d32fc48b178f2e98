import { contractsOf, quotationOf } from '../../engine/contracts/instrument.ts';
import { Decimal, isMultiple } from '../../engine/decimal.ts';
import { fail, ok, type Result } from '../../engine/result.ts';
import { parseDecimal } from '../cells/number.ts';
import type { Other } from '../cells/other-markets.ts';
import { parseOutright, type PriceStyle } from '../cells/price.ts';
import { quoted } from '../cells/text.ts';
import type { Identified } from './instrument-reader.ts';
import type { RowReader } from './row-reader.ts';

const SURVEYED_ROWS = 1000;
const EIGHTH = new Decimal('0.125');

/**
 * A grain future under 40 is in dollars, and a premium under a fortieth of that may be. For oil the
 * bounds are 2 and 0.05.
 */
const FUTURES_TO_PREMIUM = 40;

/** Whether every futures price among the first rows of a column is in dollars. */
export function futuresAreInDollars(
  row: RowReader<string>,
  column: number | undefined,
  identify: () => Identified | Other,
): boolean {
  const inDollars = row.survey(() => {
    const found = identify();
    const instrument = found.kind === 'grain' ? found.instrument : undefined;
    if (instrument?.kind !== 'futures' || quotationOf(instrument).perDollar === 1) return undefined;
    const { commodity } = instrument.contract;
    const price = parseOutright(row.textAt(column), commodity, row.styleAt(column));
    return price.ok && price.value.value.gt(0) ? price.value.fromDollars : undefined;
  }, SURVEYED_ROWS);
  return inDollars.length > 0 && inDollars.every(Boolean);
}

/**
 * Whether a premium or a spread with no sign of its unit is in dollars. It is if the row's strike
 * is in dollars, or if the futures in its column are and its size fits.
 */
export function isInDollars(
  text: string,
  { instrument, strikeInDollars }: Identified,
  style: PriceStyle,
  columnInDollars: boolean,
): Result<boolean> {
  if (quotationOf(instrument).perDollar !== 100) return ok(false);
  if (style.dollars || text.includes('$')) return ok(true);
  const number =
    strikeInDollars || columnInDollars ? parseDecimal(text, { small: true }) : undefined;
  if (!number?.ok || number.value.isZero()) return ok(false);

  const size = number.value.abs();
  const { inDollarsBelow = 0 } = contractsOf(instrument)[0].commodity;
  const isSmall = size.lt(inDollarsBelow / FUTURES_TO_PREMIUM);
  const inDoubt = fail(
    `${quoted(text)} could be dollars or cents, since ${strikeInDollars ? 'its strike is' : 'the futures are'} in dollars. Write it with $ or ¢.`,
  );
  if (instrument.kind === 'standard-option')
    return isSmall || (strikeInDollars && size.times(100).lt(instrument.strike))
      ? ok(true)
      : inDoubt;
  if (strikeInDollars) return isSmall ? ok(true) : inDoubt;
  if (!isSmall) return ok(false);
  return isMultiple(size, EIGHTH) ? inDoubt : ok(true);
}

/** Whether a column's title says that its prices are the money for a whole contract. */
export const saysPerLot = (title = ''): boolean =>
  /(\/|\b(per|a|each) ) ?(lot|contract|option)\b/i.test(title);
