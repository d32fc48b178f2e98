import { getOrAdd } from '../collections.ts';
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

/** Rows share their price objects, so lots are added up by price before any exact arithmetic. */
type LotsByPrice = Map<Price | undefined, number>;

interface Group {
  readonly instrument: Instrument;
  readonly lots: LotsByPrice;
}

function addLots(lots: LotsByPrice, { price, quantity }: Position): void {
  lots.set(price, (lots.get(price) ?? 0) + quantity);
}

function netOfLots(instrument: Instrument, lots: LotsByPrice): NetPosition {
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

/** The rows must all be of one instrument. */
export function netPosition(rows: readonly [Position, ...Position[]]): NetPosition {
  const lots: LotsByPrice = new Map();
  for (const row of rows) addLots(lots, row);
  return netOfLots(rows[0].instrument, lots);
}

export function netPositions(positions: readonly Position[]): NetPosition[] {
  const groups = new Map<string, Group>();
  for (const position of positions) {
    const { instrument } = position;
    const { lots } = getOrAdd(groups, keyOfShared(instrument), (): Group => ({
      instrument,
      lots: new Map(),
    }));
    addLots(lots, position);
  }
  return [...groups.values()].map(({ instrument, lots }) => netOfLots(instrument, lots));
}
