import { Decimal as DecimalJs } from 'decimal.js';

/** A clone, so that a program's own decimal.js settings and ours never meet. */
export const Decimal = DecimalJs.clone({
  defaults: true,
  precision: 34,
  rounding: DecimalJs.ROUND_HALF_UP,
  toExpNeg: -30,
  toExpPos: 30,
});
export type Decimal = DecimalJs;

export const ZERO = new Decimal(0);

export const ascending = (a: Decimal, b: Decimal): number => a.comparedTo(b);

export const sum = (values: readonly Decimal[]): Decimal =>
  values.reduce((total, value) => total.plus(value), ZERO);

/** decimal.js has a signed zero, which would be written out as "-0". */
export const unsignedZero = (value: Decimal): Decimal => (value.isZero() ? ZERO : value);

/** The nearest multiple of `step`. A tie goes to the larger one, also below zero. */
export const nearestMultiple = (value: Decimal, step: Decimal): Decimal =>
  unsignedZero(value.toNearest(step, Decimal.ROUND_HALF_CEIL));

export const isMultiple = (value: Decimal, step: Decimal): boolean => value.mod(step).isZero();

/** Each value once, in ascending order. */
export const distinct = (values: readonly Decimal[]): Decimal[] =>
  [...new Map(values.map((value) => [value.toString(), value])).values()].sort(ascending);
