import type { OptionTerms } from '../contracts/option.ts';
import type { Series } from '../contracts/series.ts';
import { type Pair, underlyingOf } from '../contracts/underlying.ts';
import type { Decimal } from '../decimal.ts';
import type { Notation } from '../notation/prices.ts';
import { outcomeOf } from '../settlement/exercise.ts';
import { workingsOf } from '../settlement/workings.ts';

/** Settles options that are held to expiry at these prices, and gives the working. */
export function settleOption(
  { series, option, lots = 1 }: { series: Series; option: OptionTerms; lots?: number },
  prices: Pair<Decimal>,
  notation: Notation,
) {
  const fixing = { prices, underlying: underlyingOf(series.product, prices) };
  const instrument = { kind: 'spread-option', series, ...option } as const;
  const outcome = outcomeOf({ account: '', quantity: lots, instrument }, fixing);
  return { outcome, workings: workingsOf(outcome, fixing, notation) };
}
