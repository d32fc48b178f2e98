import { type Contract, seasonOf } from '../contracts/contract.ts';
import { Decimal, ZERO } from '../decimal.ts';
import { type Exposure, netOf } from '../valuation/exposure.ts';
import type { Levels } from './position-limits.ts';

/** The part of one month's net position that has not yet offset another month. Its sizes are unsigned. */
interface Pool {
  readonly cropYear: number;
  readonly long: boolean;
  futures: Decimal;
  options: Decimal;
}

function poolOf(exposure: Exposure): Pool {
  const net = netOf(exposure);
  const long = net.gt(0);
  // Options qualify only up to their own net equivalents, on the side that the month is on.
  const options = (long ? exposure.options : exposure.options.neg()).clamp(0, net.abs());
  const cropYear = seasonOf(exposure.contract, exposure.contract.commodity.cropYearStarts);
  return { cropYear, long, futures: net.abs().minus(options), options };
}

/** Takes up to `wanted` for `month` out of the other side's pools, and returns how much it got. */
function takeOffsets(month: Pool, pools: readonly Pool[], wanted: Decimal): Decimal {
  const opposite = pools.filter(({ long }) => long !== month.long);
  const sameCrop = opposite.filter(({ cropYear }) => cropYear === month.cropYear);
  const otherCrops = opposite.filter(({ cropYear }) => cropYear !== month.cropYear);

  const take = (from: readonly Pool[], part: 'futures' | 'options', most: Decimal): Decimal =>
    from.reduce((taken, pool) => {
      const amount = Decimal.min(pool[part], most.minus(taken));
      pool[part] = pool[part].minus(amount);
      return taken.plus(amount);
    }, ZERO);

  // Opposite options can offset a month of any crop year, so they are used last.
  const withinCrop = take(sameCrop, 'futures', wanted);
  const againstOwnOptions = take(
    otherCrops,
    'futures',
    Decimal.min(wanted.minus(withinCrop), month.options),
  );
  month.options = month.options.minus(againstOwnOptions);
  const inFutures = withinCrop.plus(againstOwnOptions);
  return inFutures.plus(take(opposite, 'options', wanted.minus(inFutures)));
}

/**
 * 01.F: by how much each month may exceed the single-month limit, for what it has spread against
 * other months. `months` are one commodity's, in date order, without the spot month.
 */
export function spreadAllowances(
  months: readonly Exposure[],
  levels: Levels,
): Map<Contract, Decimal> {
  if (levels.all <= levels.single) return new Map();
  const most = new Decimal(levels.all - levels.single);
  const pools = months.map(poolOf);

  // Each offsetting contract is used once: months over the limit take what they need, in date order.
  const served = months.map((exposure) => {
    const month = poolOf(exposure);
    const excess = netOf(exposure).abs().minus(levels.single).clamp(0, most);
    return { exposure, month, taken: takeOffsets(month, pools, excess) };
  });

  // What is left counts toward any month's room, so each month draws on a copy of it.
  return new Map(
    served.map(({ exposure, month, taken }) => {
      const wanted = netOf(exposure).isZero() ? ZERO : most.minus(taken);
      const left = pools.map((pool) => ({ ...pool }));
      return [exposure.contract, taken.plus(takeOffsets(month, left, wanted))];
    }),
  );
}
