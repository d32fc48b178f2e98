import type { Contract } from '../contracts/contract.ts';
import { isRatio } from '../contracts/products.ts';
import type { Series } from '../contracts/series.ts';
import { ZERO } from '../decimal.ts';
import { instrumentOf, isInSeries } from '../strategy/priced-draft.ts';
import type { NetPosition } from '../valuation/net-positions.ts';

/** Some of a position's lots, at their average price. */
function partOf(position: NetPosition, quantity: number): NetPosition {
  const { instrument, unpricedLots, cost } = position;
  return unpricedLots === 0
    ? { ...position, quantity, cost: cost.times(quantity).div(position.quantity) }
    : { instrument, quantity, unpricedLots: quantity, hasCost: false, cost: ZERO };
}

/**
 * Splits a book into the positions that depend only on one series, and the rest. The book holds a futures
 * spread as its legs, so opposite lots of the two months are paired up again.
 */
export function seriesPositions(
  positions: readonly NetPosition[],
  series: Series,
): { inSeries: NetPosition[]; others: NetPosition[] } {
  const inSeries = positions.filter((position) => isInSeries(position, series));
  const others = positions.filter((position) => !isInSeries(position, series));
  const legIn = (contract: Contract) =>
    others.find(
      ({ instrument }) =>
        instrument.kind === 'futures' && !instrument.mini && instrument.contract === contract,
    );
  const first = legIn(series.first);
  const second = legIn(series.second);
  if (!first || !second || first.quantity * second.quantity >= 0 || isRatio(series.product))
    return { inSeries, others };

  const quantity =
    Math.sign(first.quantity) * Math.min(Math.abs(first.quantity), Math.abs(second.quantity));
  const legs = [partOf(first, quantity), partOf(second, -quantity)] as const;
  const hasCost = legs.every((leg) => leg.hasCost);
  const spread = {
    instrument: instrumentOf(series),
    quantity,
    unpricedLots: hasCost ? 0 : quantity,
    hasCost,
    cost: hasCost ? legs[0].cost.plus(legs[1].cost) : ZERO,
  };
  const unpaired = [
    partOf(first, first.quantity - quantity),
    partOf(second, second.quantity + quantity),
  ].filter((leg) => leg.quantity !== 0);
  return {
    inSeries: [...inSeries, spread],
    others: [...others.filter((each) => each !== first && each !== second), ...unpaired],
  };
}
