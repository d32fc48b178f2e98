// The settlement rules as spreadsheet formulas. Each takes references to cells, and returns a formula.

import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import { contractsOf, type Instrument, isOption } from '../../engine/contracts/instrument.ts';
import { isRatio, type Product } from '../../engine/contracts/products.ts';
import { NEEDS_PRICE } from './settlement-export.ts';

/** How a formula refers to one futures price. */
export interface PriceReference {
  readonly cell: string;
  /** A condition that holds if the book's other positions may be marked at this price. */
  readonly canMark: string;
}

export type PriceReferences = (contract: Contract, date: IsoDate) => PriceReference;

/** A spreadsheet counts in binary, in which 44.35 − 44.25 is not 0.1 until it is rounded. */
export const exact = (formula: string): string => `ROUND(${formula},6)`;

/** Rounds half a cent away from zero, as the app does, even where binary arithmetic falls just short of it. */
export const toCents = (formula: string): string => `ROUND(${exact(formula)},2)`;

/** Gives `formula` if all of `cells` hold numbers, and otherwise the text `instead`. */
export function ifNumbers(
  cells: readonly string[],
  formula: string,
  instead = NEEDS_PRICE,
): string {
  const list = cells.join(',');
  const condition = cells.length === 1 ? `ISNUMBER(${list})` : `COUNT(${list})=${cells.length}`;
  return `IF(${condition},${formula},"${instead}")`;
}

/** 10M01.B rounds the ratio to 0.001. Multiplying before dividing keeps a tie exact, so that it goes up. */
export const underlyingFormula = (product: Product, first: string, second: string): string =>
  isRatio(product) ? `ROUND(1000*${first}/${second},0)/1000` : exact(`${first}-${second}`);

/** The mark of a future, a futures spread, or an option that is worth only its intrinsic value. */
export function markFormula(instrument: Instrument, cellOf: (leg: Contract) => string): string {
  const level =
    'series' in instrument
      ? underlyingFormula(
          instrument.series.product,
          cellOf(instrument.series.first),
          cellOf(instrument.series.second),
        )
      : cellOf(instrument.contract);
  if (!isOption(instrument)) return level;
  const strike = `(${instrument.strike.toFixed()})`;
  return `MAX(0,${instrument.right === 'call' ? `${level}-${strike}` : `${strike}-${level}`})`;
}

export function canMarkFormula(
  instrument: Instrument,
  referenceTo: (leg: Contract) => PriceReference,
): string {
  const conditions = contractsOf(instrument).map((leg) => referenceTo(leg).canMark);
  return conditions.length === 1 ? conditions.join() : `AND(${conditions.join(',')})`;
}
