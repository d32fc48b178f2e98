// Gathers the positions that the Settle screen settles, and adds up their results.

import type { IsoDate } from '../calendar/iso-date.ts';
import { groupBy } from '../collections.ts';
import { type AnyOption, contractsOf, keyOf } from '../contracts/instrument.ts';
import { holdsSpreadOption, type Position } from '../contracts/position.ts';
import { priceText } from '../contracts/premium.ts';
import { type Decimal, ZERO } from '../decimal.ts';
import { type LimitLine, linesOf } from '../limits/lines.ts';
import { STRIKES_EACH_SIDE } from '../listing/ladder.ts';
import { usesSample } from '../market/provenance.ts';
import type { Draft } from '../strategy/draft.ts';
import { asPositions, pricedDraft, type PricedLeg } from '../strategy/priced-draft.ts';
import { netPositions } from '../valuation/net-positions.ts';
import type { SeriesPricing } from '../valuation/series-pricing.ts';
import type { Expiring } from './closes.ts';
import { type OptionOutcome, outcomeOf, totalOf } from './exercise.ts';
import type { ExpiryDay } from './expiry-day.ts';
import { expiresOn, type Portfolio, type RestResult } from './expiry-result.ts';

/** A draft, one option or a book, as it goes into an expiry. */
export interface ToSettle {
  readonly expiring: readonly [Expiring, ...Expiring[]];
  /** The options that expire. */
  readonly positions: readonly Position<AnyOption>[];
  /** The lots that the expiry does not end, each with its account and its price. */
  readonly otherLots: readonly Position[];
  /** Both of those, netted by instrument for valuation. */
  readonly portfolio: Portfolio;
  /** The other positions that count against the position limits after the expiry. */
  readonly rest: readonly LimitLine[];
  /** The source of the price of each of a draft's positions. */
  readonly premiumFrom: ReadonlyMap<Position, PricedLeg['from']>;
}

export const positionKey = ({ account, instrument, quantity, price }: Position): string =>
  JSON.stringify([account, keyOf(instrument), quantity > 0, price && priceText(price)]);

/** Adds up lots that have the same account, instrument, side and price. */
export const mergedLots = <Lot extends Position>(lots: readonly Lot[]): Lot[] =>
  [...groupBy(lots, positionKey).values()].map((alike) =>
    alike.length === 1
      ? alike[0]
      : { ...alike[0], quantity: alike.reduce((total, { quantity }) => total + quantity, 0) },
  );

/** A book's open lots on one expiry day. Undefined if no option among them expires then. */
export function lotsToSettle(
  openLots: readonly Position[],
  date: IsoDate,
  { realised, allowsSample }: Pick<Portfolio, 'realised' | 'allowsSample'>,
): ToSettle | undefined {
  const expires = (lot: Position): lot is Position<AnyOption> =>
    expiresOn(lot.instrument, { date });
  const positions = mergedLots(openLots.filter(expires));
  const otherLots = openLots.filter((lot) => !expires(lot));
  const [first, ...others] = new Set(
    positions.map(({ instrument }) => ('series' in instrument ? instrument.series : instrument)),
  );
  return (
    first && {
      expiring: [first, ...others],
      positions,
      otherLots,
      portfolio: { positions: netPositions(openLots), fees: ZERO, realised, allowsSample },
      rest: linesOf(otherLots),
      premiumFrom: new Map(),
    }
  );
}

/** A draft is settled alone, but counts against the limits together with the `book`. */
export function draftToSettle(
  draft: Draft,
  pricing: SeriesPricing,
  book: readonly LimitLine[],
  fee: Decimal,
): ToSettle {
  const legs = pricedDraft(pricing, draft);
  const all = asPositions(pricing.series, legs);
  const fees = fee.times(legs.reduce((lots, { quantity }) => lots + Math.abs(quantity), 0));
  const spreads = all.filter((position) => !holdsSpreadOption(position));
  return {
    expiring: [pricing.series],
    positions: all.filter(holdsSpreadOption),
    otherLots: spreads,
    portfolio: { positions: netPositions(all), fees, allowsSample: true },
    rest: linesOf(spreads, book),
    premiumFrom: new Map(all.map((position, index) => [position, legs[index]?.from ?? 'entered'])),
  };
}

const STEPS_IN_THE_MONEY = 2;

/** The option that Settle opens on. It is in the money, so that the screen has an exercise to show. */
export function startingOption(ladder: readonly Decimal[]): Draft {
  const strike = ladder.at(-STRIKES_EACH_SIDE - 1 - STEPS_IN_THE_MONEY) ?? ladder[0];
  return [{ option: strike && { right: 'call', strike }, quantity: 1 }];
}

/** Whether a close, or a price that a draft took from the chain, is a sample. */
export function restsOnSample({ portfolio, premiumFrom }: ToSettle, day: ExpiryDay): boolean {
  const { positions, allowsSample } = portfolio;
  const others = allowsSample ? positions.flatMap(({ instrument }) => contractsOf(instrument)) : [];
  const hasSampleClose = [...day.legs, ...others].some(
    (contract) => day.closeOf(contract, day.date)?.source === 'sample',
  );
  const hasChainPrice = [...premiumFrom.values()].some(
    (from) => from === 'model' || from === 'futures',
  );
  return (
    hasSampleClose ||
    (hasChainPrice &&
      day.series.some((series) => usesSample(day.snapshot.pricingOf(series).provenance)))
  );
}

/**
 * How each option ends, of those that have the prices to settle.
 *
 * @param instructedLots Given the automatic outcome, the lots that are exercised or assigned instead.
 */
export function outcomesOf(
  positions: readonly Position<AnyOption>[],
  day: ExpiryDay,
  instructedLots: (automatic: OptionOutcome) => number | undefined,
): OptionOutcome[] {
  return positions.flatMap((position) => {
    const fixing = day.fixingFor(position.instrument);
    if (fixing.status !== 'settled') return [];
    const automatic = outcomeOf(position, fixing);
    const lots = instructedLots(automatic);
    return lots === undefined ? automatic : outcomeOf(position, fixing, lots);
  });
}

/** The options' net, the rest at the same closes and what was realised before, less fees. */
export const totalNet = (
  outcomes: readonly OptionOutcome[],
  rest: RestResult,
  { realised = ZERO, fees }: Portfolio,
): Decimal => totalOf(outcomes, 'net').plus(rest.profit).plus(realised).minus(fees);
