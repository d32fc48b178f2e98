import { range } from '../collections.ts';
import { isRatio } from '../contracts/products.ts';
import { chanceAbove } from '../pricing/distribution.ts';
import { atUnderlying, deviationOf, type Pricer } from '../pricing/pricer.ts';
import { type GreekName, greeksOf, profitOf } from './draft-value.ts';
import { type Holding, strikesOf } from './payoff.ts';

export type Span = readonly [from: number, to: number];
export type Point = readonly [x: number, y: number];

const DEVIATIONS_SHOWN = 2.75;
const FEWEST_STEPS_SHOWN = 5;
const CURVE_POINTS = 120;

/** The stretch of the underlying that is likely, widened to take in every level of note. */
export function spanOf(pricer: Pricer, step: number, levels: readonly number[]): Span {
  const reach = Math.max(DEVIATIONS_SHOWN * deviationOf(pricer), FEWEST_STEPS_SHOWN * step);
  const from = Math.min(pricer.underlying - reach, ...levels.map((level) => level - reach / 4));
  const to = Math.max(pricer.underlying + reach, ...levels.map((level) => level + reach / 4));
  const [lowest, highest] = [Math.floor(from / step) * step, Math.ceil(to / step) * step];
  return [isRatio(pricer.series.product) ? Math.max(step, lowest) : lowest, highest];
}

/** Round levels, close enough together to draw a curve through, so that a table can list them too. */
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
export function profitCurve(pricer: Pricer, holdings: readonly Holding[], span: Span): Point[] {
  const profit = profitOf(holdings);
  return [...new Set([...across(span), ...strikesWithin(holdings, span)])]
    .sort((a, b) => a - b)
    .map((level) => [level, profit(atUnderlying(pricer, level))]);
}

export const greekCurve = (
  pricer: Pricer,
  holdings: readonly Holding[],
  span: Span,
  name: GreekName,
): Point[] =>
  across(span).map((level) => [level, greeksOf(atUnderlying(pricer, level), holdings)[name]]);

/** The density of the underlying at expiry. Empty where the outcome is certain. */
export function densityCurve(pricer: Pricer, span: Span): Point[] {
  if (deviationOf(pricer) === 0) return [];
  const half = (span[1] - span[0]) / CURVE_POINTS / 2;
  return across(span).map((level) => [
    level,
    (chanceAbove(pricer, level - half) - chanceAbove(pricer, level + half)) / (2 * half),
  ]);
}
