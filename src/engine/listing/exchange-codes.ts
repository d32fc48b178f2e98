import { monthName } from '../calendar/date-names.ts';
import type { IsoMonth } from '../calendar/iso-month.ts';
import { contractOf, monthOfCode, monthSymbol } from '../contracts/contract.ts';
import { isCalendarSpread, type Product, type ProductId } from '../contracts/products.ts';
import { type Series, seriesOf } from '../contracts/series.ts';
import { andThen, fail, type Result } from '../result.ts';
import { fitsPairing, namedPair, type Pairing, secondLeg } from './pairing.ts';

/** The exchange has codes for each kind of pair, and adds the first leg's month to name a series. */
export interface PairCodes extends Pairing {
  readonly globex: string;
  readonly clearing: string;
}

const pair = (months: string, globex: string, clearing: string, extraYears = 0): PairCodes => ({
  ...namedPair(months, extraYears),
  globex,
  clearing,
});

export const CODES_SOURCE = 'CME’s product list of 19 Jul 2023';

/** The codes of each product's usual pair are in its own row. These are for its other pairs. */
const OTHER_PAIRS: Partial<Record<ProductId, readonly PairCodes[]>> = {
  corn: [
    pair('HN', 'CZ7', '7CC'),
    pair('HZ', 'CZ9', '3CC'),
    pair('NZ', 'CZ6', 'CC6'),
    pair('ZN', 'CZ8', '8CC'),
    pair('ZZ', '12C', 'CCZ'),
  ],
  soybeans: [
    pair('FK', 'SZK', 'KSC'),
    pair('FH', 'SZ8', 'S8C', 1),
    pair('HN', 'SZH', 'KSH'),
    pair('HX', 'SZ0', 'SC0'),
    pair('KX', 'SC7', 'C7S'),
    pair('NX', 'SZ5', 'SC5'),
    pair('NN', 'SZ1', 'SC1'),
    pair('QX', 'SZ4', 'SC4'),
    pair('XH', 'SZ3', 'SC3'),
    pair('XN', 'SZ9', 'SX9'),
    pair('XX', '12S', 'SCX'),
  ],
  wheat: [
    pair('HN', 'WC3', 'CW3'),
    pair('NZ', 'WCM', 'CWM'),
    pair('NN', '12W', 'CWN'),
    pair('ZN', 'WC6', 'CW6'),
    pair('ZZ', 'CWZ', 'WCZ'),
  ],
  'kc-wheat': [
    pair('HN', 'CK3', 'KC3'),
    pair('NZ', 'KCR', 'CKM'),
    pair('NN', '12K', 'CKN'),
    pair('ZN', 'KC6', 'CK6'),
    pair('ZZ', 'CKZ', 'KCZ'),
  ],
  'soybean-oil': [
    pair('NZ', 'OC6', 'CO6'),
    pair('QZ', 'NC4', 'OC4'),
    pair('UZ', 'NC5', 'OC5'),
    pair('ZN', 'NC3', 'OC3'),
  ],
  'soybean-meal': [
    pair('NZ', 'MC6', 'SM6'),
    pair('QZ', 'MC4', 'SM4'),
    pair('UZ', 'MC5', 'SM5'),
    pair('ZN', 'MC3', 'SM3'),
  ],
};

/** Every kind of pair for which a product has codes, with its usual pair first. */
export function exchangeCodesOf(product: Product): PairCodes[] {
  const second = isCalendarSpread(product) ? 'next' : 'same';
  const usual: PairCodes[] = product.codes ? [{ second, ...product.codes }] : [];
  return [...usual, ...(OTHER_PAIRS[product.id] ?? [])];
}

/** The series as Globex names it, such as `CZ6N27` for ZCN27-ZCZ27. Other pairs have no code. */
export function globexSymbol({ product, first, second }: Series): string | undefined {
  const codes = exchangeCodesOf(product).find(
    (each) => fitsPairing(each, first) && secondLeg(product, first, each) === second,
  );
  return codes && codes.globex + monthSymbol(first.month);
}

/** The series that a code names together with its first leg's month. */
export function seriesOfCodes(product: Product, codes: PairCodes, month: IsoMonth): Result<Series> {
  return andThen(contractOf(product.first, month), (first) =>
    fitsPairing(codes, first)
      ? seriesOf(first, secondLeg(product, first, codes))
      : fail(
          `The first leg of ${codes.globex} (clearing code ${codes.clearing}) is always ${monthName(monthOfCode(codes.months ?? ''))}, so it cannot be ${first.id}.`,
        ),
  );
}
