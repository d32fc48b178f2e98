import { getOrAdd, groupBy } from '../collections.ts';
import { dollarsPerUnitOf, type Instrument, keyOfShared } from '../contracts/instrument.ts';
import type { Price } from '../contracts/premium.ts';
import type { BookDay } from './book-day.ts';
import { type BookPosition, bookPosition } from './book-positions.ts';
import { type AnyPosition, valuePosition } from './book-value.ts';
import type { Ledger } from './ledger.ts';
import { lotGreeks, type PositionGreeks, timesLots } from './position-greeks.ts';

/** The ledgers of one group that are in the same instrument, valued together. */
export interface BookLine {
  readonly id: string;
  readonly group: string;
  readonly ledgers: readonly [Ledger, ...Ledger[]];
  readonly position: AnyPosition;
  readonly greeks?: PositionGreeks;
}

/** A line for each open position, and for each that was closed since the earlier day. */
export function bookLines(
  day: BookDay,
  ledgers: readonly Ledger[],
  groupOf: (ledger: Ledger) => string,
): BookLine[] {
  const known = new Map<string, PositionGreeks>();
  const ofOneLot = (instrument: Instrument, delta?: number) =>
    getOrAdd(known, `${keyOfShared(instrument)} ${delta ?? ''}`, () =>
      lotGreeks(day.snapshot, instrument, delta),
    );

  // The lots are grouped by delta, because each row may have its own.
  function greeksOf({ instrument, quantity, openLots }: BookPosition): PositionGreeks {
    const byDelta = [...groupBy(openLots, ({ delta }) => delta)];
    const delta = byDelta.reduce((total, [own, lots]) => {
      const count = lots.reduce((net, lot) => net + lot.quantity, 0);
      return total + ofOneLot(instrument, own).delta * count;
    }, 0);
    return { ...timesLots(ofOneLot(instrument), quantity), delta };
  }

  const gathered = groupBy(ledgers, (each) => `${groupOf(each)}\n${keyOfShared(each.instrument)}`);
  return [...gathered].flatMap(([id, own]) => {
    const position = valuePosition(day, bookPosition(own));
    if ('isRecent' in position && !position.isRecent) return [];
    const hasGreeks = 'lot' in position && position.lot.hasFuturesPrices;
    const greeks = hasGreeks ? greeksOf(position) : undefined;
    return { id, group: groupOf(own[0]), ledgers: own, position, greeks };
  });
}

/** The average price of the lots that are still open. There is none if they include both longs and shorts. */
export function paidPrice(position: BookPosition): Price | undefined {
  const { instrument, quantity, unpricedLots, cost, openLots } = position;
  const priced = openLots.filter(({ price }) => price);
  const [first] = priced;
  if (!first || priced.some((lot) => lot.quantity * first.quantity < 0)) return undefined;
  if (priced.every(({ price }) => price === first.price)) return first.price;
  return cost.div(quantity - unpricedLots).div(dollarsPerUnitOf(instrument));
}

/**
 * Deltas and gammas add up only in one unit: futures of one commodity, or spreads of one series.
 * Beside its commodity's futures a calendar spread adds nothing, as it is long one month and short another.
 */
export function lotsTotal(
  lines: readonly BookLine[],
  greek: 'delta' | 'gamma',
): { value: number; inSpreads: boolean } | undefined {
  const parts = lines.flatMap(({ greeks, position: { instrument } }) => {
    const value = greeks?.[greek];
    if (value === undefined) return [];
    return 'series' in instrument
      ? { value, market: instrument.series.product.id, series: instrument.series }
      : { value, market: instrument.contract.commodity.id, series: undefined };
  });
  const inSpreads = parts.every(({ series }) => series);
  const units = new Set(parts.map(({ market, series }) => (inSpreads ? series : market)));
  if (units.size !== 1) return undefined;
  const counted = inSpreads ? parts : parts.filter(({ series }) => !series);
  return { value: counted.reduce((total, { value }) => total + value, 0), inSpreads };
}
