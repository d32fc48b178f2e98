import type { Position } from '../../engine/contracts/position.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { countOf, formatDollars } from '../../engine/notation/numbers.ts';
import type { RestResult } from '../../engine/settlement/expiry-result.ts';
import type { Subject } from '../../state/link/view.ts';

/** Settlement is to the cent: `+$1,712.50`. */
export const writeAmount = (amount: Decimal): string =>
  formatDollars(amount, { signed: true, cents: true });

/** What the expiry does not end. In a draft that can only be the futures spread. */
export const restName = (subject: Subject): string =>
  subject === 'book' ? 'Rest of the book' : 'Futures spread';

/**
 * What a net figure leaves out, or nothing where it is whole.
 *
 * @param expiring The options that expire.
 * @param unsettled How many of them are in a series that cannot be settled yet.
 */
export function netGapWords(
  expiring: readonly Position[],
  { leftOut }: RestResult,
  unsettled = 0,
): string | undefined {
  const withoutPrice = expiring.filter(({ price }) => !price).length;
  const gaps = [
    unsettled > 0 && `${countOf(unsettled, 'position')} that cannot be settled yet`,
    leftOut.length > 0 && `${countOf(leftOut.length, 'position')} that cannot be marked`,
    withoutPrice > 0 && `the premium of ${countOf(withoutPrice, 'position')} with no price given`,
  ].filter((gap) => gap !== false);
  return gaps.length > 0
    ? `The net leaves out ${new Intl.ListFormat('en-GB').format(gaps)}.`
    : undefined;
}
