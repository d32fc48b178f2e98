import { byText } from '../collections.ts';
import { MINIS_PER_CONTRACT } from '../contracts/commodities.ts';
import type { Contract } from '../contracts/contract.ts';
import type { Instrument } from '../contracts/instrument.ts';
import type { Right } from '../contracts/option.ts';
import type { Position } from '../contracts/position.ts';
import type { Product } from '../contracts/products.ts';
import type { Series } from '../contracts/series.ts';
import type { Draft } from '../strategy/draft.ts';
import { asHoldings, isInSeries } from '../strategy/priced-draft.ts';
import { markOf } from '../valuation/marks.ts';
import type { NetPosition } from '../valuation/net-positions.ts';
import type { Snapshot } from '../valuation/snapshot.ts';
import { unitsPerLot } from './quantity.ts';
import { type RollSide, signOf } from './roll.ts';

/** Counted in minis, so that the sum is a whole number. */
function minisOf(instrument: Instrument, contract: Contract): number {
  if (instrument.kind === 'futures' && instrument.contract === contract)
    return instrument.mini ? 1 : MINIS_PER_CONTRACT;
  if (instrument.kind !== 'futures-spread') return 0;
  const { first, second } = instrument.series;
  return MINIS_PER_CONTRACT * (Number(first === contract) - Number(second === contract));
}

/**
 * What a book has left to roll: its net futures in one month, with minis and the legs of futures
 * spreads. Options do not count, and less than one lot is nothing to roll.
 */
export function heldToRoll(
  positions: readonly Pick<Position, 'instrument' | 'quantity'>[],
  contract: Contract,
  product: Product,
): { side: RollSide; size: number } | undefined {
  const minis = positions.reduce(
    (net, { instrument, quantity }) => net + quantity * minisOf(instrument, contract),
    0,
  );
  if (Math.abs(minis) < MINIS_PER_CONTRACT) return undefined;
  return {
    side: minis < 0 ? 'short' : 'long',
    size: (Math.abs(minis) * unitsPerLot(product)) / MINIS_PER_CONTRACT,
  };
}

/**
 * The series in which a book has its next roll: the nearest whose first month it holds. Where several
 * start in that month, it is one in which the book has options, or else the first listed.
 */
export function seriesToRoll(
  positions: readonly Pick<Position, 'instrument' | 'quantity'>[],
  listed: readonly Series[],
): Series | undefined {
  const candidates = listed
    .filter(({ first, product }) => heldToRoll(positions, first, product))
    .sort((a, b) => byText(a.first.month, b.first.month));
  const hasOptions = (series: Series) =>
    positions.some(
      ({ instrument }) => instrument.kind === 'spread-option' && instrument.series === series,
    );
  const [nearest] = candidates;
  return candidates.find((each) => each.first === nearest?.first && hasOptions(each)) ?? nearest;
}

/** A book's options in one series, each at its average price. Lots without a price take today's mark. */
export function heldOptions(
  positions: readonly NetPosition[],
  series: Series,
  snapshot: Snapshot,
): Draft {
  const held = positions.filter((each) => isInSeries(each, series) && each.quantity !== 0);
  const { dollarsPerUnit } = series.product;
  return asHoldings(held, (instrument) => markOf(snapshot, instrument).price).flatMap(
    ({ option, quantity, cost }) =>
      option ? { option, quantity, price: cost.div(dollarsPerUnit.times(quantity)) } : [],
  );
}

/**
 * How many of a hedge's lots its options have been traded against. For a short hedger those are
 * bought calls or sold puts, whichever are more. For a long they are sold calls or bought puts.
 */
export function coveredLots(held: Draft, side: RollSide, lots: number): number {
  const lotsOf = (right: Right, sign: number) =>
    held
      .filter(({ option }) => option?.right === right)
      .reduce((total, { quantity }) => total + Math.max(sign * quantity, 0), 0);
  return Math.min(lots, Math.max(lotsOf('call', signOf(side)), lotsOf('put', -signOf(side))));
}
