// Where deltas are not known exactly, each limit's net position is known only to lie in a range.
// That is enough to tell that a limit is safe, or passed, whatever the deltas turn out to be.

import { getOrAdd } from '../collections.ts';
import type { Commodity } from '../contracts/commodities.ts';
import type { Contract } from '../contracts/contract.ts';
import { type AnyOption, isOption } from '../contracts/instrument.ts';
import { directionOf } from '../contracts/option.ts';
import { atDelta, isOnRatio } from '../valuation/equivalents.ts';
import { type Exposure, netOf, scaled } from '../valuation/exposure.ts';
import type { Snapshot } from '../valuation/snapshot.ts';
import { isOver, levelsOf, type LimitRow, type LimitRules } from './headroom.ts';
import type { CountedLine } from './lines.ts';

/** What a line counts for now, and the extremes between which it could count instead. */
export interface Swing {
  readonly now: readonly Exposure[];
  readonly extremes: readonly (readonly Exposure[])[];
}

export type Standing = 'within' | 'over' | 'unknown';

/** The ratio option's futures equivalents depend on prices too, so doubtful prices are allowed this much error. */
const RATIO_PRICE_MARGIN = 2;

function fullDelta(snapshot: Snapshot, option: AnyOption): Exposure[] {
  const margin = isOnRatio(option) ? RATIO_PRICE_MARGIN : 1;
  return atDelta(snapshot, option, margin * directionOf(option.right));
}

/** Each option among the lines, from no delta to a full one. */
export const atAnyDelta = (lines: readonly CountedLine[], snapshot: Snapshot): Swing[] =>
  lines.flatMap(({ instrument, quantity, exposures }) =>
    isOption(instrument)
      ? [{ now: exposures, extremes: [[], scaled(fullDelta(snapshot, instrument), quantity)] }]
      : [],
  );

/** A month, or a commodity for all its months. */
type Scope = Contract | Commodity;

function netByScope(exposures: readonly Exposure[]): Map<Scope, number> {
  const nets = new Map<Scope, number>();
  for (const exposure of exposures) {
    const net = netOf(exposure).toNumber();
    for (const scope of [exposure.contract, exposure.contract.commodity])
      nets.set(scope, (nets.get(scope) ?? 0) + net);
  }
  return nets;
}

/** How far each net position can fall and rise. */
function rangesOf(swings: readonly Swing[]): Map<Scope, { down: number; up: number }> {
  const ranges = new Map<Scope, { down: number; up: number }>();
  for (const swing of swings) {
    const now = netByScope(swing.now);
    const extremes = swing.extremes.map(netByScope);
    for (const scope of new Set([now, ...extremes].flatMap((nets) => [...nets.keys()]))) {
      const changes = extremes.map((nets) => (nets.get(scope) ?? 0) - (now.get(scope) ?? 0));
      const range = getOrAdd(ranges, scope, () => ({ down: 0, up: 0 }));
      range.down -= Math.min(0, ...changes);
      range.up += Math.max(0, ...changes);
    }
  }
  return ranges;
}

/** Tells for a row of a check whether it is within its limit, or over it, across all the swings. */
export function standingAcross(
  swings: readonly Swing[],
  rules: LimitRules,
): (row: LimitRow) => Standing {
  const ranges = rangesOf(swings);
  // A spread allowance can change by no more than the commodity's months do together.
  const leewayOf = ({ commodity }: LimitRow) =>
    [...ranges].reduce(
      (total, [scope, { down, up }]) =>
        'month' in scope && scope.commodity === commodity ? total + down + up : total,
      0,
    );

  return (row) => {
    const { down, up } = ranges.get(row.contract ?? row.commodity) ?? { down: 0, up: 0 };
    const { single, all } = levelsOf(row.commodity, rules);
    const leeway = row.kind === 'single' && all > single ? leewayOf(row) : 0;
    if (down + up + leeway === 0) return isOver(row) ? 'over' : 'within';

    const net = row.net.toNumber();
    const limit = row.limit.toNumber();
    const lowestLimit = limit - Math.min(leeway, row.allowance.toNumber());
    const highestLimit = leeway > 0 ? Math.min(limit + leeway, all) : limit;
    if (Math.max(net + up, down - net) <= lowestLimit) return 'within';
    return Math.max(net - down, -net - up) > highestLimit ? 'over' : 'unknown';
  };
}
