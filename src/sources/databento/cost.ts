import { Decimal } from '../../engine/decimal.ts';
import { formatDollars } from '../../engine/notation/numbers.ts';

/** Rounds up, so that a price is never shown as less than it is. Ten decimals drop a sum's noise. */
export const inWholeCents = (dollars: number): Decimal =>
  new Decimal(dollars.toFixed(10)).toDecimalPlaces(2, Decimal.ROUND_UP);

export const formatCost = (dollars: number): string =>
  formatDollars(inWholeCents(dollars), { cents: true });
