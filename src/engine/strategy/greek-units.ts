import { DAYS_PER_YEAR } from '../calendar/iso-date.ts';
import { isRatio, type Product } from '../contracts/products.ts';
import { legName, type Series } from '../contracts/series.ts';
import { capitalised } from '../notation/capitalised.ts';
import type { TermName } from '../notation/glossary.ts';
import type { GreekName } from '../valuation/value.ts';

/**
 * The move that a Greek is quoted for. The ratio's is 0.01, since a whole point would be nearly
 * half its level.
 */
const moveOf = (product: Product): number => (isRatio(product) ? 0.01 : 1);

/** A model's Greek as the page shows it: per `moveOf`, per point of volatility, and per day. */
export function shownGreek(product: Product, name: GreekName, value: number): number {
  if (name === 'theta') return value / DAYS_PER_YEAR;
  return name === 'gamma' || name === 'vega' ? value * moveOf(product) : value;
}

/** A Greek in dollars for the same move. For gamma, it is the change in the dollar delta. */
export function greekInDollars(product: Product, name: GreekName, value: number): number {
  const move = name === 'delta' || name === 'gamma' ? moveOf(product) : 1;
  return shownGreek(product, name, value) * move * product.dollarsPerUnit.toNumber();
}

export function greekHeading(name: GreekName, series: Series): { title: string; term: TermName } {
  if (name !== 'firstDelta' && name !== 'secondDelta')
    return { title: capitalised(name), term: name };
  return {
    title: `Δ ${legName(series, name === 'firstDelta' ? 'first' : 'second')}`,
    term: 'legDelta',
  };
}
