import { isRatio } from '../contracts/products.ts';
import type { LegVols } from '../market/assumptions.ts';
import { fail, ok, type Result } from '../result.ts';
import { type Conditions, twoLegInputs } from './conditions.ts';
import { NO_TIME, type Quoted } from './quoting.ts';
import { ratioModel } from './ratio-model.ts';
import { solve } from './solve.ts';
import { twoLegModel } from './two-leg-model.ts';

/** The correlation at which the two legs, with their volatilities as given, make this premium. */
export function impliedCorrelation(
  conditions: Conditions,
  legs: LegVols,
  { right, strike, price }: Quoted,
): Result<number> {
  if (conditions.days === 0) return fail(NO_TIME);
  if (legs.firstVol * legs.secondVol === 0) {
    return fail('Correlation has no effect while a leg has no volatility.');
  }
  const model = isRatio(conditions.series.product) ? ratioModel : twoLegModel;
  const excess = (correlation: number) =>
    model(twoLegInputs(conditions, { ...legs, correlation }, right, strike)).price - price;
  const correlation = solve(excess, -1, 1);
  if (correlation !== undefined) return ok(correlation);
  return fail(
    excess(1) > 0
      ? 'Even a correlation of 1 gives a higher premium at these leg volatilities.'
      : 'Even a correlation of −1 gives a lower premium at these leg volatilities.',
  );
}
