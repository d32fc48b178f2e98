import { type Decimal, sum, unsignedZero } from '../decimal.ts';
import { combined, type Provenance } from '../market/provenance.ts';
import type { BookDay, LotValue, Omission } from './book-day.ts';
import type { NetPosition } from '../valuation/net-positions.ts';

export interface ValuedPosition extends NetPosition {
  readonly lot: LotValue;
  /** Open profit, of the lots that have a paid price. */
  readonly profit?: Decimal;
  /** Since the earlier day, as if all the lots had been held then. */
  readonly change?: Decimal;
}

export interface OmittedPosition extends NetPosition {
  readonly omission: Omission;
}

export interface BookValue {
  readonly valued: readonly ValuedPosition[];
  readonly omitted: readonly OmittedPosition[];
  /** Each total is undefined where no position has that figure. */
  readonly profit?: Decimal;
  readonly change?: Decimal;
  readonly provenance: Provenance;
}

export const toCents = (dollars: Decimal): Decimal => unsignedZero(dollars.toDecimalPlaces(2));

export function valuePosition(
  day: BookDay,
  position: NetPosition,
): ValuedPosition | OmittedPosition {
  const { instrument, quantity, unpricedLots, hasCost, cost } = position;
  const lot = day.lotOf(instrument);
  if (typeof lot === 'string') return { ...position, omission: lot };
  const { dollars, earlier } = lot;
  return {
    ...position,
    lot,
    profit: hasCost ? toCents(dollars.times(quantity - unpricedLots).minus(cost)) : undefined,
    change: earlier && toCents(dollars.minus(earlier).times(quantity)),
  };
}

function totalOf(valued: readonly ValuedPosition[], figure: 'profit' | 'change') {
  const parts = valued.flatMap((position) => position[figure] ?? []);
  return parts.length > 0 ? sum(parts) : undefined;
}

export function bookValue(day: BookDay, positions: readonly NetPosition[]): BookValue {
  const all = positions.map((position) => valuePosition(day, position));
  const valued = all.filter((position) => 'lot' in position);
  return {
    valued,
    omitted: all.filter((position) => 'omission' in position),
    profit: totalOf(valued, 'profit'),
    change: totalOf(valued, 'change'),
    provenance: combined(valued.map(({ lot }) => lot.mark.provenance)),
  };
}

/** The positions that a scenario can move. */
export const atRisk = ({ valued }: BookValue): ValuedPosition[] =>
  valued.filter(({ lot, quantity }) => lot.hasFuturesPrices && quantity !== 0);
