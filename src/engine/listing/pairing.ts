import { addMonths, monthNumber } from '../calendar/iso-month.ts';
import {
  type Contract,
  contractFrom,
  monthCode,
  monthOfCode,
  nextContract,
} from '../contracts/contract.ts';
import type { Product } from '../contracts/products.ts';

/** A kind of pair that the exchange lists, such as consecutive months or July–December. */
export interface Pairing {
  /** The month codes that the first leg may have. If there are none, any month will do. */
  readonly months?: string;
  /** The second leg: the next contract, the same month, or the next month with this code. */
  readonly second: 'next' | 'same' | { readonly code: string; readonly extraYears: number };
}

/** `'NZ'` is July–December. */
export const namedPair = (months: string, extraYears = 0): Pairing => ({
  months: months.charAt(0),
  second: { code: months.charAt(1), extraYears },
});

export const fitsPairing = ({ months }: Pairing, first: Contract): boolean =>
  months?.includes(monthCode(first.month)) ?? true;

export function secondLeg(product: Product, first: Contract, { second }: Pairing): Contract {
  if (second === 'next') return nextContract(first);
  if (second === 'same') return contractFrom(product.second, first.month);
  const monthsAhead = ((monthOfCode(second.code) - monthNumber(first.month) + 11) % 12) + 1;
  return contractFrom(product.second, addMonths(first.month, monthsAhead + 12 * second.extraYears));
}
