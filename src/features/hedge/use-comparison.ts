import { useMemo } from 'react';
import { type Decimal, isMultiple } from '../../engine/decimal.ts';
import { type WayResult, wayResult } from '../../engine/hedge/way-results.ts';
import type { Roll } from '../../engine/hedge/roll.ts';
import { carryAt, waysToRoll } from '../../engine/hedge/ways.ts';
import { MINUS, type SignOption } from '../../engine/notation/numbers.ts';
import {
  formatNearPrice,
  formatPrice,
  type Notation,
  withSymbol,
} from '../../engine/notation/prices.ts';
import { rollOf } from '../../state/derived/hedge.ts';
import { usePricing, useStrikeStep } from '../../state/derived/snapshot.ts';
import { useFee, useNotation } from '../../state/derived/terms.ts';
import { useView } from '../../state/view/view-store.ts';
import { type BookHedge, useBookHedge } from './use-book-hedge.ts';

/** The ways to roll side by side, which every card of the screen shows some part of. */
export interface Comparison {
  readonly roll: Roll;
  readonly book: BookHedge;
  readonly results: readonly WayResult[];
  readonly chosen: WayResult;
  /** The hedger's own cost of storing one unit. */
  readonly cost?: Decimal;
  /** How the results are written, which is not always the user's own choice. */
  readonly notation: Notation;
  readonly write: (carry: Decimal, option?: SignOption) => string;
  /** With ¢ or $, for a sentence. */
  readonly writeWithSymbol: (carry: Decimal) => string;
}

const DECIMALS = 3;

/** A fee or a share can put results between eighths. Then all are decimals, so that they compare at a glance. */
function writersOf(roll: Roll, results: readonly WayResult[], preferred: Notation) {
  const { series, underlying } = roll.pricing;
  const { product } = series;
  const isOnTicks = results
    .flatMap(({ way, worst, best }) => [worst, best, carryAt(roll, way, underlying)])
    .every((carry) => !carry.isFinite() || isMultiple(carry, product.premiumTick));
  const notation = isOnTicks ? preferred : 'decimal';
  const decimals = isOnTicks ? product.premiumTick.decimalPlaces() : DECIMALS;
  const quotation = { ...product.quotation, decimals };
  function write(carry: Decimal, option?: SignOption): string {
    // An earlier year's result can still fall between eighths, and must not put a decimal among them.
    return notation === 'eighths' && quotation.eighths && !option
      ? formatNearPrice(carry, quotation, notation)
      : formatPrice(carry.toDecimalPlaces(DECIMALS), quotation, notation, option);
  }
  const writeWithSymbol = (carry: Decimal) => {
    const digits = formatPrice(carry.abs().toDecimalPlaces(DECIMALS), product.quotation, notation);
    return (carry.lt(0) ? MINUS : '') + withSymbol(digits, product.quotation);
  };
  return { notation, write, writeWithSymbol };
}

export function useComparison(): Comparison {
  const view = useView((whole) => whole);
  const pricing = usePricing();
  const step = useStrikeStep();
  const fee = useFee();
  const notation = useNotation();
  const book = useBookHedge();
  return useMemo(() => {
    const roll = rollOf(view, pricing, step, { fee, held: book.isInView ? book.options : [] });
    const [firstWay, ...others] = waysToRoll(roll, view.draft);
    const first = wayResult(roll, firstWay);
    const results = [first, ...others.map((way) => wayResult(roll, way))];
    const chosen = results.find(({ way }) => way.id === view.way) ?? first;
    return {
      roll,
      book,
      results,
      chosen,
      cost: view.storingCost,
      ...writersOf(roll, results, notation),
    };
  }, [view, pricing, step, fee, notation, book]);
}
