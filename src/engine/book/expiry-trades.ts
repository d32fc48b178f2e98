import type { IsoDate } from '../calendar/iso-date.ts';
import { type AnyOption, futuresOf, isOption } from '../contracts/instrument.ts';
import { intrinsicValue } from '../contracts/option.ts';
import type { Position } from '../contracts/position.ts';
import { ZERO } from '../decimal.ts';
import { type Fate, type Fixing, outcomeOf } from '../settlement/exercise.ts';

type Held<Of extends Position['instrument'] = Position['instrument']> = Pick<
  Position<Of>,
  'account' | 'instrument' | 'quantity'
>;

/** The trades by which a position ends. */
export interface ExpiryTrades {
  /** A future is `closed` at its last settlement. */
  readonly fate: Fate | 'closed';
  readonly closing: Position;
  readonly futures: readonly Position[];
}

/**
 * An option is closed at zero, or at the cash that it pays, and exercise books its futures.
 *
 * @param lots How many are exercised or assigned, if that differs from automatic exercise.
 */
export function expiryTrades(
  { account, instrument, quantity }: Held,
  fixing: Fixing,
  traded: IsoDate,
  lots?: number,
): ExpiryTrades {
  const closing = { account, instrument, quantity: -quantity, traded };
  if (!isOption(instrument))
    return { fate: 'closed', closing: { ...closing, price: fixing.underlying }, futures: [] };
  const { fate, bookings } = outcomeOf({ account, instrument, quantity }, fixing, lots);
  const price = fate === 'cash' ? intrinsicValue(instrument, fixing.underlying) : ZERO;
  return {
    fate,
    closing: { ...closing, price },
    futures: bookings.map((booking) => ({
      account,
      instrument: futuresOf(booking.contract),
      quantity: booking.quantity,
      price: booking.price,
      traded,
    })),
  };
}

/** The row that takes some lots of an option out of its expiry, with nothing left in their place. */
export const closedAtZero = (
  { account, instrument, quantity }: Held,
  traded: IsoDate,
): Position => ({ account, instrument, quantity: -quantity, price: ZERO, traded });

/**
 * The rows to add when `lots` of an option were exercised or assigned, and automatic exercise gives
 * another number. They cover only the difference, as the book works out the rest itself.
 */
export function rowsForOutcome(
  position: Held<AnyOption>,
  fixing: Fixing,
  traded: IsoDate,
  lots: number,
): Position[] {
  const automatic = outcomeOf(position, fixing).lots;
  const quantity = Math.sign(position.quantity) * Math.abs(lots - automatic);
  const differing = { ...position, quantity };
  if (lots === automatic) return [];
  if (lots < automatic) return [closedAtZero(differing, traded)];
  const { closing, futures } = expiryTrades(differing, fixing, traded, lots);
  return [closing, ...futures];
}
