import { groupBy } from '../collections.ts';
import { futuresOf, keyOf } from '../contracts/instrument.ts';
import type { Position } from '../contracts/position.ts';
import type { BookPosition } from './book-positions.ts';

/** The accounts that hold lots which these trades would close, the one with the most lots first. */
export function accountsClosedBy(
  trades: readonly Position[],
  positions: readonly BookPosition[],
): string[] {
  // The book holds a futures spread as its legs, of which the first is on the spread's own side.
  const keysOf = ({ instrument }: Position) => [
    keyOf(instrument),
    ...(instrument.kind === 'futures-spread' ? [keyOf(futuresOf(instrument.series.first))] : []),
  ];
  const closed = trades.flatMap((trade) =>
    positions
      .filter(({ instrument }) => keysOf(trade).includes(keyOf(instrument)))
      .flatMap(({ openLots }) => openLots.filter(({ quantity }) => quantity * trade.quantity < 0)),
  );
  const sizeOf = (lots: readonly Position[]) =>
    lots.reduce((size, { quantity }) => size + Math.abs(quantity), 0);
  return [...groupBy(closed, ({ account }) => account)]
    .sort(([, a], [, b]) => sizeOf(b) - sizeOf(a))
    .map(([account]) => account);
}
