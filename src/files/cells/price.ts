import type { Commodity } from '../../engine/contracts/commodities.ts';
import { LOWEST_CABINET, type Price } from '../../engine/contracts/premium.ts';
import {
  checkFuturesPrice,
  checkLikelyPrice,
  LARGEST_PRICE,
} from '../../engine/market/price-checks.ts';
import type { Quotation } from '../../engine/contracts/quotation.ts';
import { Decimal, isMultiple, nearestMultiple, unsignedZero } from '../../engine/decimal.ts';
import { andThen, fail, mapResult, ok, type Result } from '../../engine/result.ts';
import { parseUnsigned, splitSign, type NumberStyle } from './number.ts';
import { quoted, tidy } from './text.ts';

export interface PriceStyle extends NumberStyle {
  /** The column says that it is in dollars. */
  readonly dollars?: boolean;
  /** Accepts a futures price even if it is far outside the commodity's historical range. */
  readonly allowUnlikely?: boolean;
}

/** A price in the contract's own unit, and whether it was converted from dollars. */
export interface ReadPrice {
  readonly value: Decimal;
  readonly fromDollars: boolean;
}

/** Many vendors store prices as 32-bit floats, whose relative error is less than this. */
const FLOAT_NOISE = 1e-6;

/**
 * Unicode normalisation would turn `452¼` into `4521/4`, so a space is put before the fraction
 * first.
 */
const spellFractions = (text: string): string =>
  tidy(text.replace(/[¼-¾⅛-⅞]/g, ' $&')).replace('⁄', '/');

/** The whole part and the fraction of `452'2`, `452-2` or `452 1/4`. */
function splitFraction(text: string, original: string): Result<[string, number]> | undefined {
  const eighths = /^([\d,.]*)['-](\d+)$/.exec(text);
  if (eighths) {
    const [, whole = '', digit = ''] = eighths;
    return /^[0-7]$/.test(digit)
      ? ok([whole, Number(digit) / 8])
      : fail(`${quoted(original)} is not in eighths, which run from 0 to 7.`);
  }
  const [matched, whole = '', above, below] = /^(?:([\d,.]+)[ -])?(\d)\/([248])$/.exec(text) ?? [];
  const fraction = Number(above) / Number(below);
  return matched && fraction < 1 ? ok([whole, fraction]) : undefined;
}

function readPrice(text: string, quotation: Quotation, style: PriceStyle): Result<ReadPrice> {
  const spelled = spellFractions(text);
  // Quote boards end a price in a letter for bid, ask, settled and the like.
  const bare = spelled.replace(/\$|¢/, '').replace(/(?<=\d) ?[abcnps*]?!?$/i, '');
  const { sign, rest } = splitSign(bare.trim());
  const parts = splitFraction(rest, text);
  if (parts && !quotation.eighths && /['-]\d+$/.test(rest)) {
    return fail(`${quoted(text)} is in eighths, and this contract is quoted in decimals.`);
  }
  if (parts && !parts.ok) return parts;

  const [whole, fraction] = parts?.value ?? [rest, 0];
  // In $4.52 1/4, the fraction is a quarter of a cent.
  const marked = parts
    ? /^\d*\.\d\d$/.test(whole)
    : spelled.includes('$') || (style.dollars === true && !spelled.includes('¢'));
  const fromDollars = marked && (quotation.perDollar ?? 1) > 1;
  const small = style.small === true || fromDollars || quotation.perDollar === undefined;
  const size = parseUnsigned(parts ? whole || '0' : whole, parts ? {} : { ...style, small });
  if (!size || (parts && !fromDollars && !size.isInteger())) {
    const example = quotation.eighths ? `452'2 or 452.25` : quotation.perDollar ? '44.25' : '2.45';
    return fail(spelled ? `${quoted(text)} is not a price such as ${example}.` : 'Enter a price.');
  }
  const value = (fromDollars ? size.times(quotation.perDollar ?? 1) : size).plus(fraction);
  return value.lt(LARGEST_PRICE)
    ? ok({ value: unsignedZero(value.times(sign)), fromDollars })
    : fail(`${quoted(text)} is too large to be a price.`);
}

/** Rounds away floating-point error. A price that is really off the tick is left as it is. */
function snapped(value: Decimal, tick: Decimal): Decimal {
  if (value.decimalPlaces() <= tick.decimalPlaces()) return value;
  const nearest = nearestMultiple(value, tick);
  const tolerance = FLOAT_NOISE * Math.max(1, Math.abs(value.toNumber()));
  return value.minus(nearest).abs().lte(tolerance) ? nearest : value;
}

/** A spread, a ratio or a strike. */
export const parseLevel = (
  text: string,
  quotation: Quotation,
  style: PriceStyle = {},
): Result<Decimal> =>
  mapResult(readPrice(text, quotation, style), ({ value }) => snapped(value, new Decimal('0.001')));

/** The price of a futures contract or the strike of a standard option, which is never near zero. */
export function parseOutright(
  text: string,
  commodity: Commodity,
  style: PriceStyle = {},
): Result<ReadPrice> {
  const { inDollarsBelow = 0, quotation, tick } = commodity;
  const perDollar = quotation.perDollar ?? 1;
  return andThen(readPrice(text, quotation, style), ({ value, fromDollars }) => {
    if (fromDollars && value.gte(inDollarsBelow * perDollar)) {
      return fail(`${quoted(text)} is marked as dollars, but is far too high for that.`);
    }
    // Nobody writes dollars in eighths, so 7'2 is never $7.25.
    const isEighths = /\d['-]\d/.test(tidy(text));
    const converts = !fromDollars && !isEighths && value.gt(0) && value.lt(inDollarsBelow);
    const price = converts ? value.times(perDollar) : value;
    return ok({ value: snapped(price, tick), fromDollars: fromDollars || converts });
  });
}

/** Accepts a price that failed a check of likelihood if the user ended it with an exclamation mark. */
export const unlessInsisted = <Value>(text: string, value: Value, check: Result<unknown>) =>
  check.ok || text.trim().endsWith('!')
    ? ok(value)
    : fail(`${check.error} If you mean it, end the price with “!”.`);

/**
 * As `parseOutright`, but the price must also be above zero, on the tick and in the commodity's
 * likely range.
 */
export const parseFuturesPrice = (
  text: string,
  commodity: Commodity,
  style: PriceStyle = {},
): Result<ReadPrice> =>
  andThen(parseOutright(text, commodity, style), (read) =>
    andThen(checkFuturesPrice(read.value, commodity), (price) =>
      style.allowUnlikely
        ? ok(read)
        : unlessInsisted(text, read, checkLikelyPrice(price, commodity)),
    ),
  );

/** The distance between two futures prices, which is a whole number of ticks. */
export const parsePriceStep = (text: string, { quotation, tick }: Commodity): Result<Decimal> =>
  andThen(parseLevel(text, quotation), (step) =>
    step.gt(0) && isMultiple(step, tick)
      ? ok(step)
      : fail(`A step must be above zero, and a multiple of ${tick.toString()} ${quotation.unit}.`),
  );

/** Reads `1'6`, `cab` or `cab $3`. The caller checks whether it is on the tick. */
export function parsePremium(
  text: string,
  quotation: Quotation,
  style: PriceStyle = {},
): Result<Price> {
  const [cabinet, dollars] = /^cab(?:inet)? ?\$?(\d{1,3})?$/i.exec(tidy(text)) ?? [];
  if (cabinet) return ok(dollars ? { cabinetDollars: Number(dollars) } : LOWEST_CABINET);
  const small = style.small === true || !quotation.eighths;
  // $1,100 is the cost of a whole lot. Read as $1.100, it would pass for a likely premium.
  const hasThousands = (style.dollars === true || text.includes('$')) && !style.decimalComma;
  const plain = hasThousands ? text.replace(/(?<=(?<![\d.])[1-9]\d{0,2}),(?=\d{3}\b)/, '') : text;
  return andThen(readPrice(plain, quotation, { ...style, small }), ({ value }) =>
    value.lt(0)
      ? fail(`${quoted(text)} is negative, which a premium cannot be.`)
      : ok(snapped(value, new Decimal('0.0005'))),
  );
}
