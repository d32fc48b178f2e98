import { memoize } from '../collections.ts';
import type { Decimal } from '../decimal.ts';

export const MINUS = '−';

const formatter = memoize(
  (decimals: number) =>
    new Intl.NumberFormat('en-US', {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    }),
);

export interface SignOption {
  /** Whether a positive value shows its plus. */
  readonly signed?: boolean;
}

/** Puts a value's sign before its digits, unless those round to zero. */
export function withSign(value: number, digits: string, { signed }: SignOption = {}): string {
  if (!/[1-9]/.test(digits)) return digits;
  if (value < 0) return MINUS + digits;
  return signed ? `+${digits}` : digits;
}

export function formatNumber(value: number, decimals = 0, option?: SignOption): string {
  const size = Math.abs(value);
  // A chain writes hundreds of small figures at each step, and `toFixed` is much the faster.
  return withSign(
    value,
    size < 999 ? size.toFixed(decimals) : formatter(decimals).format(size),
    option,
  );
}

export const formatPercent = (share: number, decimals = 0): string =>
  `${formatNumber(share * 100, decimals)}%`;

/** A whole number of dollars is written without cents, unless `cents` is set to line up a column. */
export function formatDollars(
  amount: Decimal,
  option: SignOption & { cents?: boolean } = {},
): string {
  const rounded = amount.toDecimalPlaces(2);
  const decimals = option.cents || !rounded.isInteger() ? 2 : 0;
  const value = rounded.toNumber();
  return withSign(value, `$${formatter(decimals).format(Math.abs(value))}`, option);
}

const compact = new Intl.NumberFormat('en-US', {
  notation: 'compact',
  maximumSignificantDigits: 3,
});

/** `+$1.25k`, for an axis or a crowded grid. */
export function formatCompactDollars(amount: number): string {
  const size = Math.abs(Math.round(amount * 100) / 100);
  const digits =
    size < 100 && !Number.isInteger(size)
      ? size.toFixed(2)
      : compact.format(size).replace('K', 'k');
  return withSign(amount, `$${digits}`, { signed: true });
}

/** Futures equivalents: small ones need their fraction, and large ones would be cluttered by it. */
export function formatContracts(contracts: Decimal, option?: SignOption): string {
  const value = contracts.toNumber();
  const decimals = contracts.isInteger() || Math.abs(value) >= 100 ? 0 : 2;
  return formatNumber(value, decimals, option);
}

/** `1 row`, `2,000 rows` */
export const countOf = (count: number, singular: string, plural = `${singular}s`): string =>
  `${formatNumber(count)} ${count === 1 ? singular : plural}`;

/** Dollars from a model. Only a small amount shows its cents, since the model is not that exact. */
export const formatModelDollars = (amount: number, option?: SignOption): string =>
  withSign(
    amount,
    `$${formatter(Math.abs(amount) < 1000 ? 2 : 0).format(Math.abs(amount))}`,
    option,
  );
