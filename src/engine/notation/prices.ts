import { isCabinet, type Price } from '../contracts/premium.ts';
import type { Product } from '../contracts/products.ts';
import type { Quotation } from '../contracts/quotation.ts';
import type { Decimal } from '../decimal.ts';
import { MINUS, type SignOption, withSign } from './numbers.ts';

export const NOTATIONS = ['eighths', 'decimal'] as const;
export type Notation = (typeof NOTATIONS)[number];

/** This many decimals show any tick exactly. Only the result of a division, such as a breakeven, has more. */
const MOST_DECIMALS = 4;

function decimalDigits(value: Decimal, fewest: number): string {
  const size = value.abs().toDecimalPlaces(MOST_DECIMALS);
  return size.toFixed(Math.max(fewest, size.decimalPlaces()));
}

/** `−8'4` or `−8.50`. A value between two eighths is written as a decimal, never rounded to one. */
export function formatPrice(
  value: Decimal,
  quotation: Quotation,
  notation: Notation,
  option?: SignOption,
): string {
  const eighths = value.abs().times(8).toNumber();
  const digits =
    quotation.eighths && notation === 'eighths' && Number.isInteger(eighths)
      ? `${Math.floor(eighths / 8)}'${eighths % 8}`
      : decimalDigits(value, quotation.decimals);
  return withSign(value.toNumber(), digits, option);
}

/**
 * For a figure that is read and never typed back, such as a breakeven. Between two eighths it is
 * `−7'5½` where that is exact, and otherwise `≈ −7'6`.
 */
export function formatNearPrice(value: Decimal, quotation: Quotation, notation: Notation): string {
  const eighths = value.times(8);
  if (!quotation.eighths || notation !== 'eighths' || eighths.isInteger())
    return formatPrice(value, quotation, notation);
  if (!eighths.times(2).isInteger())
    return `≈ ${formatPrice(eighths.round().div(8), quotation, notation)}`;
  return (
    (value.lt(0) ? MINUS : '') +
    `${formatPrice(eighths.abs().floor().div(8), quotation, notation)}½`
  );
}

/** As a price, with the decimals of the premium tick so that a column lines up. */
export function formatPremium(
  premium: Price,
  product: Product,
  notation: Notation,
  option?: SignOption,
): string {
  if (isCabinet(premium))
    return premium.cabinetDollars === 1 ? 'cab' : `cab $${premium.cabinetDollars}`;
  const decimals = product.premiumTick.decimalPlaces();
  return formatPrice(premium, { ...product.quotation, decimals }, notation, option);
}

/** `−8` or `2.45` */
export const formatStrike = (strike: Decimal, { eighths }: Quotation): string =>
  withSign(strike.toNumber(), decimalDigits(strike, eighths ? 0 : 2));

/** `9.0¢` or `$2.5` */
export const withSymbol = (digits: string, { symbol }: Quotation): string =>
  symbol === '$' ? symbol + digits : digits + symbol;
