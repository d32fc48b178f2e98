import { groupBy } from '../collections.ts';
import { dollarsPerUnitOf, type Instrument, keyOfShared } from '../contracts/instrument.ts';
import type { Position } from '../contracts/position.ts';
import { isCabinet, type Price } from '../contracts/premium.ts';
import { type Decimal, ZERO } from '../decimal.ts';

/** All the rows of one instrument together, so that it is valued once however many there are. */
export interface NetPosition {
  readonly instrument: Instrument;
  readonly quantity: number;
  /** The net lots of the rows that give no price. */
  readonly unpricedLots: number;
  /** Whether any row gives a price. */
  readonly hasCost: boolean;
  /** What those rows were traded at, in dollars; negative for a sale. */
  readonly cost: Decimal;
}

/** The rows must all be of that instrument. */
export function netPosition(instrument: Instrument, rows: readonly Position[]): NetPosition {
  // Rows share their price objects, so lots are added up by price before any exact arithmetic.
  const lots = new Map<Price | undefined, number>();
  for (const { price, quantity } of rows) lots.set(price, (lots.get(price) ?? 0) + quantity);

  let quantity = 0;
  let inUnits = ZERO;
  let cabinetDollars = 0;
  for (const [price, count] of lots) {
    quantity += count;
    if (!price) continue;
    if (isCabinet(price)) cabinetDollars += price.cabinetDollars * count;
    else inUnits = inUnits.plus(price.times(count));
  }
  return {
    instrument,
    quantity,
    unpricedLots: lots.get(undefined) ?? 0,
    hasCost: [...lots.keys()].some((price) => price),
    cost: inUnits.times(dollarsPerUnitOf(instrument)).plus(cabinetDollars),
  };
}

export function netPositions(positions: readonly Position[]): NetPosition[] {
  const groups = groupBy(positions, ({ instrument }) => keyOfShared(instrument));
  return [...groups.values()].map((rows) => netPosition(rows[0].instrument, rows));
}
