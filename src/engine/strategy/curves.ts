import { range } from '../collections.ts';
import { strikesOf } from '../contracts/option.ts';
import { isRatio } from '../contracts/products.ts';
import { atUnderlying } from '../formulas/conditions.ts';
import { chanceAbove, volAt } from '../valuation/pricer.ts';
import type { SeriesPricing } from '../valuation/series-pricing.ts';
import type { GreekName } from '../valuation/value.ts';
import { greeksOf, profitOf } from './draft-value.ts';
import type { Holding } from './payoff.ts';

export type Span = readonly [from: number, to: number];
export type Point = readonly [x: number, y: number];

const DEVIATIONS_SHOWN = 2.75;
const FEWEST_STEPS_SHOWN = 5;
const CURVE_POINTS = 120;

/**
 * The range of the underlying to chart. It covers the likely moves, and is widened to take in
 * `levels`.
 */
export function spanOf(
  { pricer, deviation }: SeriesPricing,
  step: number,
  levels: readonly number[],
): Span {
  const reach = Math.max(DEVIATIONS_SHOWN * deviation, FEWEST_STEPS_SHOWN * step);
  const from = Math.min(pricer.underlying - reach, ...levels.map((level) => level - reach / 4));
  const to = Math.max(pricer.underlying + reach, ...levels.map((level) => level + reach / 4));
  const lowest = Math.floor(from / step) * step;
  const highest = Math.ceil(to / step) * step;
  return [isRatio(pricer.series.product) ? Math.max(step, lowest) : lowest, highest];
}

/**
 * Levels across a span that are close enough to draw a curve through, and round enough to list in a
 * table.
 */
export function across([from, to]: Span): number[] {
  const rough = (to - from) / CURVE_POINTS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 2.5, 5].find((lead) => lead * power >= rough) ?? 10);
  const inner = range(Math.ceil(from / step), Math.floor(to / step)).map((index) => index * step);
  return [...new Set([from, ...inner, to].map((level) => Number(level.toPrecision(12))))];
}

const strikesWithin = (holdings: readonly Holding[], [from, to]: Span): number[] =>
  strikesOf(holdings)
    .map(Number)
    .filter((strike) => strike > from && strike < to);

/** Profit in dollars, with a point at each strike so that the corners at expiry are sharp. */
export function profitCurve(
  { pricer }: Pick<SeriesPricing, 'pricer'>,
  holdings: readonly Holding[],
  span: Span,
): Point[] {
  const profit = profitOf(holdings);
  return [...new Set([...across(span), ...strikesWithin(holdings, span)])]
    .sort((a, b) => a - b)
    .map((level) => [level, profit({ pricer: atUnderlying(pricer, level) })]);
}

export const expiryCurve = (
  { pricer }: SeriesPricing,
  holdings: readonly Holding[],
  span: Span,
): Point[] => profitCurve({ pricer: { ...pricer, days: 0 } }, holdings, span);

export const greekCurve = (
  { pricer }: SeriesPricing,
  holdings: readonly Holding[],
  span: Span,
  name: GreekName,
): Point[] =>
  across(span).map((level) => [
    level,
    greeksOf({ pricer: atUnderlying(pricer, level) }, holdings)[name],
  ]);

/** Each strike's own volatility. */
export const volCurve = ({ pricer }: SeriesPricing, span: Span): Point[] =>
  across(span).map((strike) => [strike, volAt(pricer, strike)]);

/** The fitted model's volatility at each strike. Empty unless quotes have moved the strikes off it. */
export function fittedVolCurve({ model, pricer }: SeriesPricing, span: Span): Point[] {
  const { fitted, settings } = model;
  if (!fitted || (settings.factors ?? []).length < 2) return [];
  return across(span).map((strike) => [strike, fitted.volAt(strike) * pricer.volScale]);
}

/** The density of the underlying at expiry. Empty where the outcome is certain. */
export function densityCurve({ pricer, deviation }: SeriesPricing, span: Span): Point[] {
  if (deviation === 0) return [];
  const half = (span[1] - span[0]) / CURVE_POINTS / 2;
  return across(span).map((level) => [
    level,
    (chanceAbove(pricer, level - half) - chanceAbove(pricer, level + half)) / (2 * half),
  ]);
}
