import type { IsoDate } from '../calendar/iso-date.ts';
import { groupBy, minBy } from '../collections.ts';
import { directionOf } from '../contracts/option.ts';
import { isCabinet, type Price } from '../contracts/premium.ts';
import type { Product } from '../contracts/products.ts';
import { type Conditions, discountOf } from '../formulas/conditions.ts';
import type { QuotingFormula } from '../formulas/quoting.ts';
import type { Quote } from '../market/quotes.ts';
import { formatNumber } from '../notation/numbers.ts';
import type { Result } from '../result.ts';
import type { ModelQuotes } from './models/model.ts';

export interface PlacedQuote extends Quote {
  /** The futures prices and the day that it was made at, where those are known. */
  readonly at?: Conditions;
}

export interface AnalysedQuote extends PlacedQuote {
  /** The implied volatility. A thin quote has none. */
  readonly vol?: Result<number>;
  readonly isThin?: boolean;
  readonly belowIntrinsic?: boolean;
  /** By how many ticks the call and the put at this strike miss put-call parity. */
  readonly ticksOffParity?: number;
}

const PARITY_TOLERANCE_TICKS = 2;
const ROUNDING = 1e-9;

const priceOf = ({ settle }: Quote): number => (isCabinet(settle) ? 0 : settle.toNumber());

/**
 * A thin quote is a cabinet, or at most one tick above its undiscounted intrinsic value. The exchange
 * settles far strikes at a tick however worthless they are, so such a quote says only that the time
 * value is no more than a tick, and no volatility can be read from it.
 */
export const isThin = (price: Price, intrinsic: number, { premiumTick }: Product): boolean =>
  isCabinet(price) || price.toNumber() <= intrinsic + premiumTick.toNumber() + ROUNDING;

/**
 * The exchange may or may not discount its settlements, so anything between discounted and
 * undiscounted parity is accepted.
 */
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
      const { at, right, settle } = quote;
      if (!at) return quote;
      const { product } = at.series;
      const quoted = { right, strike: quote.strike.toNumber(), price: priceOf(quote) };
      const intrinsic = Math.max(0, directionOf(right) * (formula.forward(at) - quoted.strike));
      // An option that is deep in the money is worth about its intrinsic value, and rounding to the
      // tick can take it slightly below.
      const slack = product.premiumTick.toNumber() / 2 + ROUNDING;
      const thin = isThin(settle, intrinsic, product);
      return {
        ...quote,
        vol: thin ? undefined : formula.impliedVol(at, quoted),
        isThin: thin,
        belowIntrinsic: quoted.price < intrinsic * discountOf(at) - slack,
        ticksOffParity: ticksOffParity(formula, pair),
      };
    }),
  );

/**
 * The quote that sets a strike's volatility: a typed one, or else whichever of the call and the put
 * is less in the money.
 */
function chooseQuote(pair: readonly AnalysedQuote[]): AnalysedQuote | undefined {
  const placed = pair.filter(({ at }) => at);
  const typed = placed.filter(({ source }) => source);
  return minBy(
    typed.length > 0 ? typed : placed,
    ({ at, right, strike }) => directionOf(right) * ((at?.underlying ?? 0) - strike.toNumber()),
  );
}

/** One day's quotes as a model takes them, at most one for each strike. */
export function modelQuotes(quotes: readonly AnalysedQuote[]): ModelQuotes {
  const chosen = byStrike(quotes).flatMap((pair) => chooseQuote(pair) ?? []);
  return {
    quotes: chosen.flatMap(({ at, date, right, strike, vol }) =>
      at && vol?.ok ? [{ at, date, right, strike: Number(strike), vol: vol.value }] : [],
    ),
    thinQuotes: chosen.flatMap(({ at, strike, isThin }) =>
      at && isThin ? [{ at, strike: Number(strike) }] : [],
    ),
  };
}

/** Whether an option trades at this quote: it must be of that very day, and made at the same futures prices. */
export const isStanding = (
  quote: AnalysedQuote,
  date: IsoDate,
  { underlying }: Conditions,
): boolean => quote.date === date && (!quote.at || quote.at.underlying === underlying);

/** Why a quote may be wrong, in sentences for the user. */
export const doubtsAbout = ({ belowIntrinsic, ticksOffParity }: AnalysedQuote): string[] => [
  ...(belowIntrinsic ? ['It is below the discounted intrinsic value.'] : []),
  ...(ticksOffParity
    ? [`The call and the put are ${formatNumber(ticksOffParity)} ticks out of put-call parity.`]
    : []),
];
