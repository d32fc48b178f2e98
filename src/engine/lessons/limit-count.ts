import type { OptionTerms } from '../contracts/option.ts';
import { Decimal } from '../decimal.ts';
import { checkBook } from '../limits/check-book.ts';
import { linesOf } from '../limits/lines.ts';
import { instrumentOf } from '../strategy/priced-draft.ts';
import { equivalentsOf } from '../valuation/equivalents.ts';
import { LESSON_AS_OF, MARCH_MAY, marchMaySnapshot } from './lesson-market.ts';

/**
 * Counts March–May corn options against the position limits. The model's delta is first rounded to
 * the two decimals that the lesson shows, so that a student's own multiplication gives the same count.
 */
export function countAgainstLimits(
  { option, quantity }: { readonly option: OptionTerms; readonly quantity: number },
  spread: Decimal,
) {
  const snapshot = marchMaySnapshot(spread);
  const instrument = instrumentOf(MARCH_MAY, option);
  const modelDelta = equivalentsOf(snapshot, instrument).delta;
  if (!modelDelta) throw new Error('The lesson’s option has no delta.');
  const delta = new Decimal(modelDelta.value).toDecimalPlaces(2);
  const lines = linesOf([{ account: '', instrument, quantity, delta: delta.toNumber() }]);
  return { delta, rows: checkBook(lines, snapshot, LESSON_AS_OF).rows };
}
