import { getOrAdd, groupBy } from '../collections.ts';
import { dollarsPerUnitOf, keyOfShared } from '../contracts/instrument.ts';
import type { Position } from '../contracts/position.ts';
import type { Price } from '../contracts/premium.ts';
import type { BookDay } from './book-day.ts';
import { type OmittedPosition, type ValuedPosition, valuePosition } from './book-value.ts';
import { netPosition } from '../valuation/net-positions.ts';
import { lotGreeks, type PositionGreeks, timesLots } from './position-greeks.ts';

/** The rows of one group that hold the same instrument at the same delta, valued together. */
export interface BookLine<Row extends Position = Position> {
  readonly id: string;
  readonly group: string;
  readonly rows: readonly [Row, ...Row[]];
  readonly position: ValuedPosition | OmittedPosition;
  readonly greeks?: PositionGreeks;
}

export function bookLines<Row extends Position>(
  day: BookDay,
  rows: readonly Row[],
  groupOf: (row: Row) => string,
): BookLine<Row>[] {
  const holdingOf = ({ instrument, delta }: Row) => `${keyOfShared(instrument)} ${delta ?? ''}`;
  const gathered = groupBy(rows, (row) => `${groupOf(row)}\n${holdingOf(row)}`);
  const greeksByHolding = new Map<string, PositionGreeks>();
  return [...gathered].map(([id, own]) => {
    const [first] = own;
    const position = valuePosition(day, netPosition(own));
    const perLot =
      'lot' in position && position.lot.hasFuturesPrices
        ? getOrAdd(greeksByHolding, holdingOf(first), () =>
            lotGreeks(day.snapshot, first.instrument, first.delta),
          )
        : undefined;
    const greeks = perLot && timesLots(perLot, position.quantity);
    return { id, group: groupOf(first), rows: own, position, greeks };
  });
}

/** The price at which a line's open profit is nil. A line whose priced lots net to none has no such price. */
export function paidPrice({ rows, position }: BookLine): Price | undefined {
  if (rows.length === 1) return rows[0].price;
  const { instrument, quantity, unpricedLots, cost } = position;
  const lots = quantity - unpricedLots;
  return lots === 0 ? undefined : cost.div(lots).div(dollarsPerUnitOf(instrument));
}

/** A spread's delta is in spreads of its product. Any other is in futures of its commodity. */
function unitOf({ position: { instrument } }: BookLine) {
  return 'series' in instrument
    ? { market: instrument.series.product.id, inSpreads: true }
    : { market: instrument.contract.commodity.id, inSpreads: false };
}

/**
 * Deltas and gammas add up only within one market. Where that has both futures and spreads, the sum
 * is in futures, to which a spread adds nothing: it is long one month and short the other.
 */
export function lotsTotal(
  lines: readonly BookLine[],
  greek: 'delta' | 'gamma',
): { value: number; inSpreads: boolean } | undefined {
  const parts = lines.flatMap((line) => {
    const value = line.greeks?.[greek];
    return value === undefined ? [] : [{ value, ...unitOf(line) }];
  });
  if (new Set(parts.map(({ market }) => market)).size !== 1) return undefined;
  const inSpreads = parts.every((part) => part.inSpreads);
  const value = parts.reduce(
    (total, part) => total + (part.inSpreads === inSpreads ? part.value : 0),
    0,
  );
  return { value, inSpreads };
}
