import { type Decimal, sum, unsignedZero, ZERO } from '../decimal.ts';
import { combined, type Provenance } from '../market/provenance.ts';
import type { BookDay, LotValue, Omission } from './book-day.ts';
import { type BookPosition, isOpen } from './book-positions.ts';
import { activityOf, type DayChange, dayChange } from './day-change.ts';

interface Changed extends BookPosition {
  /** Today's profit, realised and open, less the earlier day's. */
  readonly change?: Decimal;
  readonly changeWorking?: DayChange;
}

export interface ValuedPosition extends Changed {
  readonly lot: LotValue;
  /** Open profit, of the lots that have a paid price. */
  readonly profit?: Decimal;
}

export interface OmittedPosition extends BookPosition {
  readonly omission: Omission;
}

export interface ClosedPosition extends Changed {
  /** Whether it was closed since the earlier day, and so belongs in the day's change. */
  readonly isRecent: boolean;
}

export type AnyPosition = ValuedPosition | OmittedPosition | ClosedPosition;

export interface BookValue {
  readonly valued: readonly ValuedPosition[];
  readonly omitted: readonly OmittedPosition[];
  readonly closed: readonly ClosedPosition[];
  readonly realised: Decimal;
  /** Each of these totals is undefined where no position has that figure. */
  readonly open?: Decimal;
  /** Realised plus open. */
  readonly profit?: Decimal;
  readonly change?: Decimal;
  /** Where today's marks come from. */
  readonly provenance: Provenance;
}

export const toCents = (dollars: Decimal): Decimal => unsignedZero(dollars.toDecimalPlaces(2));

function changeOf(day: BookDay, position: BookPosition) {
  const changeWorking = dayChange(day, position);
  return { changeWorking, change: changeWorking && toCents(changeWorking.amount) };
}

export function valuePosition(day: BookDay, position: BookPosition): AnyPosition {
  if (!isOpen(position)) {
    const isRecent = activityOf(day, position).recent.length > 0;
    return { ...position, isRecent, ...(isRecent && changeOf(day, position)) };
  }
  const { instrument, quantity, unpricedLots, hasCost, cost } = position;
  const lot = day.lotOf(instrument);
  if (typeof lot === 'string') return { ...position, omission: lot };
  const profit = hasCost ? lot.dollars.times(quantity - unpricedLots).minus(cost) : undefined;
  return { ...position, lot, profit: profit && toCents(profit), ...changeOf(day, position) };
}

function totalOf(figures: readonly (Decimal | undefined)[]): Decimal | undefined {
  const known = figures.filter((figure) => figure !== undefined);
  return known.length > 0 ? unsignedZero(sum(known)) : undefined;
}

/** The positions that the day's change should cover. */
export const changing = ({ valued, closed }: Pick<BookValue, 'valued' | 'closed'>) => [
  ...valued,
  ...closed.filter(({ isRecent }) => isRecent),
];

export function bookValue(day: BookDay, positions: readonly BookPosition[]): BookValue {
  const all = positions.map((position) => valuePosition(day, position));
  const valued = all.filter((position) => 'lot' in position);
  const closed = all.filter((position) => 'isRecent' in position);
  const isFlat = closed.length > 0 && closed.length === all.length;
  const realised = totalOf(positions.map((position) => position.realised));
  const open = totalOf(valued.map(({ profit }) => profit));
  const changes = changing({ valued, closed }).map(({ change }) => change);
  return {
    valued,
    omitted: all.filter((position) => 'omission' in position),
    closed,
    realised: realised ?? ZERO,
    open: isFlat ? ZERO : open,
    profit: totalOf([realised, open]),
    change: isFlat && changes.length === 0 ? ZERO : totalOf(changes),
    provenance: combined(valued.map(({ lot }) => lot.mark.provenance)),
  };
}

/** The positions that a scenario can move. */
export const atRisk = ({ valued }: BookValue): ValuedPosition[] =>
  valued.filter(({ lot, quantity }) => lot.hasFuturesPrices && quantity !== 0);
