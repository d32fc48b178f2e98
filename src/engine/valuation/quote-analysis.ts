import { groupBy, minBy } from '../collections.ts';
import { directionOf } from '../contracts/option.ts';
import { isCabinet } from '../contracts/premium.ts';
import type { Quote } from '../market/quotes.ts';
import { formatNumber } from '../notation/numbers.ts';
import { type Conditions, discountOf } from '../formulas/conditions.ts';
import type { QuotingFormula } from '../formulas/quoting.ts';
import type { Result } from '../result.ts';
import type { FitQuote } from './models/model.ts';

export interface PlacedQuote extends Quote {
  /** The futures prices and the day that it was made at, where those are known. */
  readonly at?: Conditions;
}

export interface AnalysedQuote extends PlacedQuote {
  /** None for a cabinet quote, which says only that the option is nearly worthless. */
  readonly vol?: Result<number>;
  readonly belowIntrinsic?: boolean;
  /** By how many ticks it and the other right at its strike miss put-call parity. */
  readonly ticksOffParity?: number;
}

const PARITY_TOLERANCE_TICKS = 2;
const ROUNDING = 1e-9;

const priceOf = ({ settle }: Quote): number => (isCabinet(settle) ? 0 : settle.toNumber());

/** Settlements may or may not be discounted, so anything between the two parities is sound. */
function ticksOffParity(formula: QuotingFormula, pair: readonly PlacedQuote[]): number | undefined {
  const [call, put] = pair;
  if (!call?.at || call.at.underlying !== put?.at?.underlying) return undefined;
  const gap = formula.forward(call.at) - call.strike.toNumber();
  const bounds = [gap, gap * discountOf(call.at)];
  const difference = priceOf(call) - priceOf(put);
  const miss = Math.max(Math.min(...bounds) - difference, difference - Math.max(...bounds));
  const ticks = miss / call.at.series.product.premiumTick.toNumber();
  return ticks > PARITY_TOLERANCE_TICKS + ROUNDING ? ticks : undefined;
}

const byStrike = <Item extends Quote>(quotes: readonly Item[]): Item[][] => [
  ...groupBy(quotes, ({ strike }) => strike.toString()).values(),
];

/** `quotes` are one day's, by strike with the call first. */
export const analyseQuotes = (
  formula: QuotingFormula,
  quotes: readonly PlacedQuote[],
): AnalysedQuote[] =>
  byStrike(quotes).flatMap((pair) =>
    pair.map((quote) => {
      const { at, right } = quote;
      if (!at) return quote;
      const quoted = { right, strike: quote.strike.toNumber(), price: priceOf(quote) };
      const intrinsic = directionOf(right) * (formula.forward(at) - quoted.strike) * discountOf(at);
      // A deep option is worth its intrinsic value, which rounding to the tick can take it under.
      const slack = at.series.product.premiumTick.toNumber() / 2 + ROUNDING;
      return {
        ...quote,
        vol: isCabinet(quote.settle) ? undefined : formula.impliedVol(at, quoted),
        belowIntrinsic: quoted.price < intrinsic - slack,
        ticksOffParity: ticksOffParity(formula, pair),
      };
    }),
  );

/** How far a quote is in the money; negative where it is out. */
const depthOf = ({ at, right, strike }: FitQuote): number =>
  directionOf(right) * (at.underlying - strike);

function asFitQuote(quote: AnalysedQuote): FitQuote[] {
  const { at, right, vol, date } = quote;
  return at && vol?.ok && vol.value > 0
    ? [{ at, date, right, strike: quote.strike.toNumber(), price: priceOf(quote), vol: vol.value }]
    : [];
}

/**
 * At most one quote for each strike: a typed one, else an imported one out of the money, whose
 * premium is all time value. With none of either, the one that is least in the money stands in.
 */
export function quotesToFit(quotes: readonly AnalysedQuote[]): FitQuote[] {
  const chosen = byStrike(quotes).flatMap((pair) => {
    const typed = pair.filter(({ source }) => source).flatMap(asFitQuote);
    const usable =
      typed.length > 0 ? typed : pair.flatMap(asFitQuote).filter((each) => depthOf(each) <= 0);
    return minBy(usable, depthOf) ?? [];
  });
  return chosen.length > 0 ? chosen : [minBy(quotes.flatMap(asFitQuote), depthOf) ?? []].flat();
}

/** Why a quote may be wrong, in sentences for the user. */
export const doubtsAbout = ({ belowIntrinsic, ticksOffParity }: AnalysedQuote): string[] => [
  ...(belowIntrinsic ? ['It is below the discounted intrinsic value.'] : []),
  ...(ticksOffParity
    ? [`The call and the put are ${formatNumber(ticksOffParity)} ticks out of put-call parity.`]
    : []),
];
