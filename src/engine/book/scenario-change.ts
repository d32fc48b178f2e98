import { type Decimal, sum } from '../decimal.ts';
import type { Snapshot } from '../valuation/snapshot.ts';
import { lotDollars } from './book-day.ts';
import { type BookValue, toCents, type ValuedPosition } from './book-value.ts';

/** What a position gains from its mark to its value in a scenario's snapshot. */
export const changeIn = (moved: Snapshot, { instrument, quantity, lot }: ValuedPosition): Decimal =>
  toCents(lotDollars(moved, instrument).minus(lot.dollars).times(quantity));

export const totalChangeIn = (moved: Snapshot, positions: readonly ValuedPosition[]): Decimal =>
  sum(positions.map((position) => changeIn(moved, position)));

/** The total profit that a book would have. A position that cannot be revalued keeps today's profit. */
export const profitIn = (moved: Snapshot, { valued, realised }: BookValue): Decimal =>
  sum(
    valued.flatMap((position) => {
      const { profit, lot, quantity, unpricedLots } = position;
      if (!profit || !lot.hasFuturesPrices) return profit ?? [];
      return profit.plus(changeIn(moved, { ...position, quantity: quantity - unpricedLots }));
    }),
  ).plus(realised);
