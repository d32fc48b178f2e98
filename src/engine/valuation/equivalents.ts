import { futuresDates } from '../calendar/futures-dates.ts';
import { MINIS_PER_CONTRACT } from '../contracts/commodities.ts';
import { type AnyOption, contractsOf, type Instrument, isOption } from '../contracts/instrument.ts';
import { lastTradingDay } from '../contracts/last-days.ts';
import { directionOf, moneynessOf } from '../contracts/option.ts';
import { isRatio } from '../contracts/products.ts';
import { Decimal } from '../decimal.ts';
import { settlementOn } from '../market/market.ts';
import { BY_MODEL, combined, NO_PRICES, pricesOf, type Provenance } from '../market/provenance.ts';
import { type Exposure, factorOf, inFutures, inOptions, optionEquivalents } from './exposure.ts';
import { optionPricing } from './option-pricing.ts';
import { baseOf, type Snapshot } from './snapshot.ts';

export type DeltaSource = 'position' | 'exchange' | 'model';

/** What one long lot counts for against position limits. */
export interface Equivalents {
  readonly perLot: readonly Exposure[];
  readonly delta?: { readonly value: number; readonly source: DeltaSource };
  readonly provenance: Provenance;
}

export type Ending = 'futures' | 'cash' | 'lapses';

export const isOnRatio = (option: AnyOption): boolean =>
  option.kind === 'spread-option' && isRatio(option.series.product);

/** How an option ends if it expires at the snapshot's prices. */
export function endingOf(snapshot: Snapshot, option: AnyOption): Ending {
  if (moneynessOf(option, optionPricing(snapshot, option).underlying) !== 'in') return 'lapses';
  return isOnRatio(option) ? 'cash' : 'futures';
}

function hasEnded({ date, afterExercise }: Snapshot, option: AnyOption): boolean {
  const expiry = lastTradingDay(option);
  return expiry < date || (expiry === date && afterExercise);
}

/**
 * `lots` of the first contract, and as many on the opposite side of the second, if there is one. An
 * expired month counts for nothing.
 */
const asFutures = ({ date }: Snapshot, instrument: Instrument, lots: Decimal): Exposure[] =>
  contractsOf(instrument)
    .map((contract, leg) => inFutures(contract, leg === 0 ? lots : lots.neg()))
    .filter(({ contract }) => futuresDates(contract.month).lastTrade >= date);

/** What one long option counts for at a delta. Once it has ended, that delta is held as futures. */
export function atDelta(snapshot: Snapshot, option: AnyOption, delta: number): Exposure[] {
  if (hasEnded(snapshot, option)) {
    return isOnRatio(option) ? [] : asFutures(snapshot, option, new Decimal(delta));
  }
  if (option.kind === 'standard-option') return [inOptions(option.contract, factorOf(delta))];
  return optionEquivalents(option.series, delta, pricesOf(snapshot.pricingOf(option.series).legs));
}

const modelDelta = (snapshot: Snapshot, option: AnyOption): number =>
  optionPricing(snapshot, option).quotedDelta();

/**
 * Moves a delta that came from the user or the exchange. If the model's delta covers some share of
 * its way to 0 or ±1 between `now` and `then`, the given delta covers the same share of its own
 * way.
 */
function shifted(given: number, now: number, then: number): number {
  if (now === then) return given;
  if (Math.abs(then) < Math.abs(now)) return (given * then) / now;
  const full = Math.sign(then);
  return Math.abs(now) >= 1
    ? given + then - now
    : full - ((full - given) * (full - then)) / (full - now);
}

function liveEquivalents(snapshot: Snapshot, option: AnyOption, ownDelta?: number): Equivalents {
  const base = baseOf(snapshot);
  const given = ownDelta ?? settlementOn(base.market, option, base.date)?.delta;
  const prices = optionPricing(snapshot, option).provenance;
  const counted = (value: number, source: DeltaSource, provenance: Provenance) => ({
    perLot: atDelta(snapshot, option, value),
    delta: { value, source },
    provenance,
  });
  if (given === undefined) {
    return counted(modelDelta(snapshot, option), 'model', combined([prices, BY_MODEL]));
  }
  const source = ownDelta === undefined ? 'exchange' : 'position';
  const value = snapshot.base
    ? shifted(given, modelDelta(base, option), modelDelta(snapshot, option))
    : given;
  // The ratio option counts as the futures that hedge it, so it needs prices even when its delta is
  // given.
  return counted(value, source, value !== given || isOnRatio(option) ? prices : NO_PRICES);
}

/**
 * An option counts by the row's own delta, else the exchange's, else the model's. A scenario moves
 * the first two as it moves the model's, and turns what expires in the money into futures.
 */
export function equivalentsOf(
  snapshot: Snapshot,
  instrument: Instrument,
  ownDelta?: number,
): Equivalents {
  if (!isOption(instrument)) {
    const isMini = instrument.kind === 'futures' && instrument.mini;
    const size = new Decimal(1).div(isMini ? MINIS_PER_CONTRACT : 1);
    return { perLot: asFutures(snapshot, instrument, size), provenance: NO_PRICES };
  }
  if (!hasEnded(snapshot, instrument)) return liveEquivalents(snapshot, instrument, ownDelta);
  const delta = endingOf(snapshot, instrument) === 'futures' ? directionOf(instrument.right) : 0;
  return {
    perLot: atDelta(snapshot, instrument, delta),
    provenance: optionPricing(snapshot, instrument).provenance,
  };
}
