import { type Conditions, outOfTheMoneyAt } from '../../formulas/conditions.ts';
import type { ModelEvidence, StrikeFactor } from './model.ts';

/** The factor at any strike: on a straight line between two quoted strikes, and flat beyond the ends. */
export function factorAt(factors: readonly StrikeFactor[], strike: number): number {
  const below = factors.findLast((point) => point.strike <= strike);
  const above = factors.find((point) => point.strike > strike);
  if (!below || !above) return (below ?? above)?.factor ?? 1;
  const along = (strike - below.strike) / (above.strike - below.strike);
  return below.factor + along * (above.factor - below.factor);
}

/**
 * At each quoted strike, the quote's volatility divided by the fitted model's, which `fittedVol`
 * gives. A thin quote says only that the time value is at most a tick. It lowers a model that has
 * more than that, and otherwise holds the factor at 1.
 */
export function strikeFactors(
  { quotes, thinQuotes, formula }: ModelEvidence,
  fittedVol: (at: Conditions, strike: number) => number,
): StrikeFactor[] {
  function thinFactor(at: Conditions, strike: number): number {
    const right = outOfTheMoneyAt(at, strike);
    const price = at.series.product.premiumTick.toNumber();
    const most = formula.impliedVol(at, { right, strike, price });
    return most.ok ? Math.min(1, most.value / fittedVol(at, strike)) : 1;
  }

  return [
    ...quotes.map(({ at, strike, vol }) => ({ strike, factor: vol / fittedVol(at, strike) })),
    ...thinQuotes.map(({ at, strike }) => ({ strike, factor: thinFactor(at, strike) })),
  ].sort((a, b) => a.strike - b.strike);
}
