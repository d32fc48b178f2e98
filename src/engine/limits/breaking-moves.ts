// An option's delta is monotonic in the price, so its values at two prices bound it at every price
// between them. The search skips any range of prices in which those bounds keep the book within its
// limits, and halves every other range. It therefore misses no breach, however narrow.

import type { Contract } from '../contracts/contract.ts';
import { contractsOf, isOption } from '../contracts/instrument.ts';
import { isRatio } from '../contracts/products.ts';
import type { Series } from '../contracts/series.ts';
import { underlyingTick } from '../contracts/underlying.ts';
import type { Decimal } from '../decimal.ts';
import { isOnRatio } from '../valuation/equivalents.ts';
import { scaled } from '../valuation/exposure.ts';
import { type Scenario, underScenario } from '../valuation/scenario.ts';
import type { Snapshot } from '../valuation/snapshot.ts';
import { moveTo } from '../valuation/what-if.ts';
import type { BookCheck } from './check-book.ts';
import { isOver, type LimitRow, limitRows } from './headroom.ts';
import { type CountedLine, countLines, exposuresOf, hasUnknownOutcome } from './lines.ts';
import { standingAcross, type Swing } from './swings.ts';

export interface Breach {
  readonly at: Decimal;
  readonly row: LimitRow;
}

/** How far one underlying can move, with all other futures unchanged, before deltas put the book over a limit. */
export interface BreakingMove {
  readonly of: Series | Contract;
  readonly now: Decimal;
  readonly down?: Breach;
  readonly up?: Breach;
}

/** The search goes as far as the moving future's price being multiplied or divided by this. */
export const FURTHEST_MULTIPLE = 3;

/** How to move an underlying. A series is moved by moving its first leg. */
interface Mover {
  readonly contract: Contract;
  readonly now: Decimal;
  readonly tick: Decimal;
  /** What the moving future's whole price is worth in the underlying's units. */
  readonly size: Decimal;
  readonly scenarioAt: (level: Decimal) => Scenario;
}

function moverOf(of: Series | Contract, snapshot: Snapshot): Mover {
  if ('product' in of) {
    const pricing = snapshot.pricingOf(of);
    return {
      contract: of.first,
      now: pricing.underlying,
      tick: underlyingTick(of.product),
      size: isRatio(of.product) ? pricing.underlying : pricing.legs.first.price,
      scenarioAt: (level) => moveTo(pricing, level),
    };
  }
  const now = snapshot.priceOf(of).price;
  const scenarioAt = (level: Decimal) => ({ moves: new Map([[of, level.minus(now)]]) });
  return { contract: of, now, tick: of.commodity.tick, size: now, scenarioAt };
}

/** The book after the underlying has moved by some ticks. */
interface Stop {
  readonly ticks: number;
  readonly level: Decimal;
  readonly price: number;
  readonly lines: readonly CountedLine[];
  readonly rows: readonly LimitRow[];
}

/** The ratio option's futures equivalents depend on prices as well as its delta, so its bounds are widened. */
function swingsBetween(near: Stop, far: Stop): Swing[] {
  const growth = Math.max(near.price / far.price, far.price / near.price) ** 2;
  return near.lines.map(({ instrument, exposures }, index) => {
    const ends = [exposures, far.lines[index]?.exposures ?? []];
    const widened = () => ends.flatMap((end) => [scaled(end, growth), scaled(end, 1 / growth)]);
    return {
      now: exposures,
      extremes: isOption(instrument) && isOnRatio(instrument) ? widened() : ends,
    };
  });
}

function nearestBreach(
  mover: Mover,
  side: 1 | -1,
  check: BookCheck,
  snapshot: Snapshot,
): Breach | undefined {
  const { rules } = check;
  const moving = check.lines.filter(
    ({ instrument }) => isOption(instrument) && contractsOf(instrument).includes(mover.contract),
  );
  const still = [...check.exposures, ...scaled(exposuresOf(moving), -1)];
  const wasWithin = (_: LimitRow, index: number) => !check.rows[index]?.headroom.lt(0);

  function stopAt(ticks: number): Stop {
    const level = mover.now.plus(mover.tick.times(side * ticks));
    const moved = underScenario(snapshot, mover.scenarioAt(level));
    const lines = countLines(moving, moved);
    const rows = limitRows([...still, ...exposuresOf(lines)], rules).filter(wasWithin);
    return { ticks, level, price: moved.priceOf(mover.contract).price.toNumber(), lines, rows };
  }

  function search(near: Stop, far: Stop): Breach | undefined {
    if (far.ticks - near.ticks <= 1) {
      const row = far.rows.find(isOver);
      return row && { at: far.level, row };
    }
    const standingOf = standingAcross(swingsBetween(near, far), rules);
    if (near.rows.every((row) => standingOf(row) === 'within')) return undefined;
    const middle = stopAt(Math.floor((near.ticks + far.ticks) / 2));
    return search(near, middle) ?? search(middle, far);
  }

  const share = side > 0 ? FURTHEST_MULTIPLE - 1 : 1 - 1 / FURTHEST_MULTIPLE;
  return search(stopAt(0), stopAt(mover.size.times(share).divToInt(mover.tick).toNumber()));
}

/** Each series and future that an option in the book is on. */
export function optionUnderlyings({ lines }: BookCheck): (Series | Contract)[] {
  const underlyings = lines.flatMap((line) => {
    const { instrument } = line;
    if (!isOption(instrument) || hasUnknownOutcome(line)) return [];
    return ['series' in instrument ? instrument.series : instrument.contract];
  });
  return [...new Set(underlyings)];
}

/** A limit that is already passed is left out. */
export function breakingMove(
  of: Series | Contract,
  check: BookCheck,
  snapshot: Snapshot,
): BreakingMove {
  const mover = moverOf(of, snapshot);
  return {
    of,
    now: mover.now,
    down: nearestBreach(mover, -1, check, snapshot),
    up: nearestBreach(mover, 1, check, snapshot),
  };
}
