import type { Right } from '../contracts/option.ts';
import { isRatio } from '../contracts/products.ts';
import { LEGS, type Series } from '../contracts/series.ts';
import type { Holding } from '../strategy/payoff.ts';
import type { NetPosition } from '../valuation/net-positions.ts';
import { wholeContracts } from './series-positions.ts';

/**
 * Whether futures in one of a series' months, which its payoff leaves out, would gain at least as fast
 * as the holdings lose, in each direction in which the holdings' loss has no limit.
 */
export function isOffsetByFutures(
  series: Series,
  holdings: readonly Holding[],
  others: readonly NetPosition[],
): boolean {
  if (isRatio(series.product)) return false;
  const [first = 0, second = 0] = LEGS.map(
    (leg) => wholeContracts(others, series[leg]).whole.quantity,
  );
  const lotsOf = (right?: Right) =>
    holdings.reduce(
      (lots, { option, quantity }) => lots + (option?.right === right ? quantity : 0),
      0,
    );
  // How many lots of the spread the holdings amount to, far above and far below their strikes.
  const above = lotsOf() + lotsOf('call');
  const below = lotsOf() - lotsOf('put');
  const futures = first - second;
  return (above >= 0 || above + futures >= 0) && (below <= 0 || below + futures <= 0);
}
