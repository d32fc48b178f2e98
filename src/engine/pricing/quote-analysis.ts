import { groupBy } from '../collections.ts';
import { directionOf, RIGHTS } from '../contracts/option.ts';
import { isCabinet } from '../contracts/premium.ts';

import type { LegVols } from '../market/assumptions.ts';
import type { Quote } from '../market/quotes.ts';
import type { Result } from '../result.ts';
import { impliedVol } from './implied.ts';
import { type Conditions, yearsOf } from './pricer.ts';
import type { Smile } from './smile.ts';

export interface AnalysedQuote extends Quote {
  /** None for a cabinet quote, which says only that the option is nearly worthless. */
  readonly vol?: Result<number>;
  readonly belowIntrinsic?: boolean;
  /** By how many ticks it and the other right at its strike miss put-call parity. */
  readonly ticksOffParity?: number;
}

const PARITY_TOLERANCE_TICKS = 2;
const ROUNDING = 1e-9;

const priceOf = ({ settle }: Quote): number => (isCabinet(settle) ? 0 : settle.toNumber());

const discountOf = (conditions: Conditions): number =>
  Math.exp(-conditions.rate * yearsOf(conditions));

/** Settlements may or may not be discounted, so anything between the two parities is sound. */
function ticksOffParity(conditions: Conditions, call: Quote, put: Quote): number | undefined {
  const gap = conditions.underlying - call.strike.toNumber();
  const bounds = [gap, gap * discountOf(conditions)];
  const difference = priceOf(call) - priceOf(put);
  const miss = Math.max(Math.min(...bounds) - difference, difference - Math.max(...bounds));
  const ticks = miss / conditions.series.product.premiumTick.toNumber();
  return ticks > PARITY_TOLERANCE_TICKS + ROUNDING ? ticks : undefined;
}

/** `conditions` are those of the quotes' own day. */
export function analyseQuotes(
  conditions: Conditions,
  legs: LegVols,
  quotes: readonly Quote[],
): AnalysedQuote[] {
  return [...groupBy(quotes, ({ strike }) => strike.toString()).values()].flatMap((pair) => {
    const [call, put] = RIGHTS.map((side) => pair.find(({ right }) => right === side));
    return pair.map((quote) => {
      const quoted = { right: quote.right, strike: quote.strike.toNumber(), price: priceOf(quote) };
      const amount = directionOf(quote.right) * (conditions.underlying - quoted.strike);
      return {
        ...quote,
        vol: isCabinet(quote.settle) ? undefined : impliedVol(conditions, legs, quoted),
        belowIntrinsic: quoted.price < amount * discountOf(conditions) - ROUNDING,
        ticksOffParity: call && put && ticksOffParity(conditions, call, put),
      };
    });
  });
}

/** From the quotes out of the money, whose premium is all time value. `quotes` ascend by strike. */
export function smileOf(underlying: number, quotes: readonly AnalysedQuote[]): Smile {
  const points = quotes.flatMap(({ right, strike, vol }) => {
    const outside = directionOf(right) * (strike.toNumber() - underlying) >= 0;
    return outside && vol?.ok && vol.value > 0
      ? [{ strike: strike.toNumber(), vol: vol.value }]
      : [];
  });
  return points.filter(({ strike }, index) => strike !== points[index - 1]?.strike);
}
