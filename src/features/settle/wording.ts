import type { AnyOption } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { countOf, formatDollars } from '../../engine/notation/numbers.ts';
import type { RestResult } from '../../engine/settlement/expiry-result.ts';
import type { ToSettle } from '../../engine/settlement/settling.ts';
import { isOnRatio } from '../../engine/valuation/equivalents.ts';
import { describePositions } from '../../engine/notation/positions.ts';
import type { Subject } from '../../state/link/view.ts';

/** `+$1,712.50`. Settlement figures always show their cents. */
export const writeAmount = (amount: Decimal): string =>
  formatDollars(amount, { signed: true, cents: true });

/** The name for the positions that do not expire. In a draft, only the futures spread can be one. */
export const restName = (subject: Subject): string =>
  subject === 'book' ? 'Rest of the book' : 'Futures spread';

/** Names what is settled, for an export that will be read apart from the screen. */
export function describeSettling({
  subject,
  positions,
  otherLots,
}: Pick<ToSettle, 'positions' | 'otherLots'> & { subject: Subject }): string {
  if (subject !== 'book') return describePositions([...positions, ...otherLots]);
  const expiring = countOf(positions.length, 'option position');
  return `The book, with ${expiring} in this expiry`;
}

/** What the figures at other prices assume. Rule 10M02 forbids exercise of the ratio option. */
export function exerciseWords(expiring: readonly Position<AnyOption>[]): string {
  const onRatio = expiring.filter(({ instrument }) => isOnRatio(instrument)).length;
  if (onRatio === 0) return 'These figures assume that every option in the money is exercised.';
  return onRatio === expiring.length
    ? 'Each option in the money is settled in cash.'
    : 'These figures assume that every option in the money is exercised or, if it is on the ratio, settled in cash.';
}

/**
 * A sentence on what a net figure leaves out. There is none if the figure is complete.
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
    withoutPrice > 0 &&
      `the premium of ${countOf(withoutPrice, 'position')} whose price was not given`,
  ].filter((gap) => gap !== false);
  return gaps.length > 0
    ? `The net leaves out ${new Intl.ListFormat('en-GB').format(gaps)}.`
    : undefined;
}
