import { groupBy } from '../collections.ts';
import type { Contract } from '../contracts/contract.ts';
import type { SpreadOption } from '../contracts/instrument.ts';
import type { Position } from '../contracts/position.ts';
import { underlyingOf } from '../contracts/underlying.ts';
import { Decimal, ZERO } from '../decimal.ts';
import { legsIn } from '../strategy/draft.ts';
import { profitAtExpiry, totalCost } from '../strategy/payoff.ts';

export interface ScenarioResult {
  /** In dollars, before premium. */
  readonly value: Decimal;
  readonly net: Decimal;
}

/**
 * Settles positions by automatic exercise at any futures prices, or not at all if one is missing.
 * Each option is netted first, since a grid calls this for every cell.
 */
export function scenarioOf(
  positions: readonly Position<SpreadOption>[],
): (priceOf: (contract: Contract) => Decimal | undefined) => ScenarioResult | undefined {
  const groups = [...groupBy(positions, ({ instrument }) => instrument.series)].map(
    ([series, rows]) => ({ series, holdings: legsIn(series, rows, () => ZERO) }),
  );
  const cost = totalCost(groups.flatMap(({ holdings }) => holdings));

  return (priceOf) => {
    let net = ZERO;
    for (const { series, holdings } of groups) {
      const [first, second] = [priceOf(series.first), priceOf(series.second)];
      if (!first || !second) return undefined;
      net = net.plus(
        profitAtExpiry(series.product, holdings, underlyingOf(series.product, { first, second })),
      );
    }
    return { net, value: net.plus(cost) };
  };
}
