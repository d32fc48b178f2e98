// The screen values the rest of a book by instrument. Its exports also list each account's lots.

import { groupBy } from '../collections.ts';
import { dollarsPerUnitOf, keyOfShared } from '../contracts/instrument.ts';
import type { Position } from '../contracts/position.ts';
import { dollarsPerLot } from '../contracts/premium.ts';
import { type Decimal, sum, unsignedZero } from '../decimal.ts';
import { usesSample } from '../market/provenance.ts';
import { type Mark, markOf } from '../valuation/marks.ts';
import type { ExpiryDay } from './expiry-day.ts';
import type { LeftOut, MarkedPosition, RestResult } from './expiry-result.ts';
import { mergedLots, type ToSettle } from './settling.ts';

export interface RestLot {
  readonly position: Position;
  /** For lots without a price, the mark on the trade date, from which their profit counts. */
  readonly start?: Mark;
  /** In dollars, and negative for a sale. There is none without a price or a start. */
  readonly cost?: Decimal;
  /** Not rounded. There is none if the instrument is left out. */
  readonly profit?: Decimal;
}

/** One instrument that the expiry does not end, with its result and its lots. */
export type RestInstrument = (MarkedPosition | LeftOut) & { readonly lots: readonly RestLot[] };

export function restByLot(
  { otherLots, portfolio }: ToSettle,
  { marked, leftOut }: RestResult,
  day: ExpiryDay,
): RestInstrument[] {
  const byInstrument = groupBy(mergedLots(otherLots), ({ instrument }) => keyOfShared(instrument));

  return [...marked, ...leftOut].map((result) => {
    const { instrument, unpricedLots } = result.position;
    const perUnit = dollarsPerUnitOf(instrument);
    const isExpired = 'reason' in result && result.reason === 'expired';

    function startOfUnpriced(): Mark | undefined {
      const mark = isExpired ? undefined : markOf(day.snapshot, instrument);
      // Where the lots without a price net to zero, their start cancels out, whatever it is.
      const mayBeSample = portfolio.allowsSample || unpricedLots === 0;
      return mark && (mayBeSample || !usesSample(mark.provenance)) ? mark : undefined;
    }

    const lots = (byInstrument.get(keyOfShared(instrument)) ?? []).map((position): RestLot => {
      const start = position.price ? undefined : startOfUnpriced();
      const from = position.price ?? start?.price;
      const cost = from && dollarsPerLot(from, perUnit).times(position.quantity);
      const worth =
        'mark' in result
          ? dollarsPerLot(result.mark.price, perUnit).times(position.quantity)
          : undefined;
      return { position, start, cost, profit: cost && worth && unsignedZero(worth.minus(cost)) };
    });
    return { ...result, lots };
  });
}

/** Each lot's profit in whole cents. The last lot takes the remainder, so that they add up to the total. */
export function profitsInCents(lots: readonly RestLot[], total: Decimal): Decimal[] {
  const others = lots.slice(0, -1).flatMap(({ profit }) => profit?.toDecimalPlaces(2) ?? []);
  return [...others, total.minus(sum(others))].map(unsignedZero);
}
