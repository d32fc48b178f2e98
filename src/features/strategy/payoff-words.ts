import { underlyingName } from '../../engine/contracts/underlying.ts';
import type { Product } from '../../engine/contracts/products.ts';
import { formatDollars } from '../../engine/notation/numbers.ts';
import type { Breakeven, PayoffProfile } from '../../engine/strategy/payoff.ts';
import type { Writers } from '../../state/derived/notation.ts';

export function breakevenWords({ from, to }: Breakeven, write: Writers): string {
  if (from.eq(to)) return write.between(from);
  if (!from.isFinite()) return to.isFinite() ? `${write.between(to)} or less` : 'Any level';
  return to.isFinite()
    ? `${write.between(from)} to ${write.between(to)}`
    : `${write.between(from)} or more`;
}

/** The payoff chart in one sentence, for a screen reader. */
export function payoffSummary(product: Product, profile: PayoffProfile, write: Writers): string {
  const { maxProfit, maxLoss, breakevens } = profile;
  const [lowest, highest] = [maxLoss, maxProfit].map((profit) => {
    const result = profit.lt(0) ? 'loss' : 'profit';
    return profit.isFinite()
      ? `a ${result} of ${formatDollars(profit.abs())}`
      : `an unlimited ${result}`;
  });
  if (maxLoss.eq(maxProfit)) return `At expiry the result is ${lowest}, whatever the prices.`;
  const levels = breakevens.map((each) => breakevenWords(each, write)).join(' or ');
  const evens = levels
    ? `breaks even at a ${underlyingName(product).toLowerCase()} of ${levels}`
    : 'never breaks even';
  return `At expiry the trade ${evens}, and its result ranges from ${lowest} to ${highest}.`;
}
