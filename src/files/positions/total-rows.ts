import { getOrAdd, memoize, memoizeLatest } from '../../engine/collections.ts';
import { keyOfShared } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import type { RowReader } from '../rows/row-reader.ts';
import type { PositionField } from './position-columns.ts';

/** `Total`, `Subtotal:`, `All accounts` or `Total ZCH27`, but not an account such as `Total Return`. */
const isTotalLabel = (text: string): boolean =>
  /^((grand |sub-? ?)?totals?:?( \S*\d.*)?|.+ (sub-?)?total:?|all( accounts)?|combined|consolidated|net)$/i.test(
    text.trim(),
  );

/**
 * Returns a function that tells whether the current row is a total. If no other row has its
 * contract, it is a position in an account that happens to be called “Net” or “All”.
 */
export function totalChecker(row: RowReader<PositionField>): () => boolean {
  const isLabel = memoize(isTotalLabel);
  const isLabelled = () => isLabel(row.text('account')) || isLabel(row.textAt(0));
  const subject = () => row.text('instrument') + row.text('month');
  const heldElsewhere = memoizeLatest(
    () => new Set(row.survey(() => (isLabelled() ? undefined : subject()))),
  );
  return () =>
    isLabel(row.text('instrument')) ||
    (isLabelled() && (!/\d/.test(subject()) || heldElsewhere().has(subject())));
}

/**
 * Returns a function that refuses a possible subtotal, which is a row with no account whose lots
 * equal the sum of the rows above it.
 */
export function subtotalChecker(row: RowReader<PositionField>): (position: Position) => void {
  const sums = new Map<string, { rows: number; lots: number }>();
  return ({ instrument, quantity }) => {
    const sum = getOrAdd(sums, keyOfShared(instrument), () => ({ rows: 0, lots: 0 }));
    if (row.rawText('account').trim()) {
      sum.rows += 1;
      sum.lots += quantity;
    } else if (sum.rows > 1 && quantity !== 0 && quantity === sum.lots)
      row.failAt(
        row.columns.account,
        'The account is blank and the lots equal the sum of those above, so the row may be a subtotal. If it is a position, name its account.',
      );
  };
}
