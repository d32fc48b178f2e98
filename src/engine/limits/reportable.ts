import type { Commodity } from '../contracts/commodities.ts';
import { contractsOf, isOption } from '../contracts/instrument.ts';
import { netted } from '../valuation/exposure.ts';
import { type CountedLine, hasUnknownOutcome, linesOf } from './lines.ts';

/** The lots on one month of each of long calls, short calls, long puts and short puts. */
function optionTallies(lines: readonly CountedLine[], commodity: Commodity): number[] {
  const tallies = new Map<string, number>();
  // Rows of one option with different deltas are one position here.
  const held = linesOf(
    lines
      .filter((line) => !hasUnknownOutcome(line))
      .map(({ instrument, quantity }) => ({ account: '', instrument, quantity })),
  );
  for (const { instrument, quantity } of held) {
    if (!isOption(instrument)) continue;
    for (const contract of contractsOf(instrument).filter((each) => each.commodity === commodity)) {
      const key = `${contract.id} ${instrument.right} ${quantity > 0 ? 'long' : 'short'}`;
      tallies.set(key, (tallies.get(key) ?? 0) + Math.abs(quantity));
    }
  }
  return [...tallies.values()];
}

/**
 * 17 CFR 15.00 and 15.03 count contracts, and not futures equivalents: a month's futures, or its long
 * or short calls or puts. So options that offset a futures position leave it reportable.
 */
export function isReportable(lines: readonly CountedLine[], commodity: Commodity): boolean {
  const futures = netted(lines.flatMap(({ exposures }) => exposures))
    .filter(({ contract }) => contract.commodity === commodity)
    .map((month) => month.futures.abs().toNumber());
  return [...futures, ...optionTallies(lines, commodity)].some(
    (lots) => lots >= commodity.reportableLevel,
  );
}
