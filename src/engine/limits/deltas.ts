import { DAYS_PER_YEAR, daysBetween, type IsoDate } from '../calendar/iso-date.ts';
import { memoize } from '../collections.ts';
import { MINIS_PER_CONTRACT } from '../contracts/commodities.ts';
import type { Contract } from '../contracts/contract.ts';
import {
  type Instrument,
  lastTradingDay,
  type SpreadOption,
  type StandardOption,
} from '../contracts/instrument.ts';
import { isRatio } from '../contracts/products.ts';
import type { Series } from '../contracts/series.ts';
import { Decimal } from '../decimal.ts';
import { COMMODITY_ASSUMPTIONS } from '../market/assumptions.ts';
import { contractPrice, type PriceSources, pricesOf } from '../market/leg-prices.ts';
import { settlementOn } from '../market/market.ts';
import { blackModel } from '../pricing/black-model.ts';
import type { ModelInputs } from '../pricing/choose-model.ts';
import { oneFactor, valueOption } from '../pricing/option-value.ts';
import { atUnderlying, daysToExpiry } from '../pricing/pricer.ts';
import { priceSeries, type SeriesPricing } from '../pricing/series-pricing.ts';
import {
  type Exposure,
  factorOf,
  inFutures,
  inOptions,
  optionEquivalents,
  spreadEquivalents,
} from './exposure.ts';

export type DeltaSource = 'position' | 'exchange' | 'model';

/** What one long lot counts for. */
export interface Equivalent {
  readonly perLot: readonly Exposure[];
  readonly delta?: { readonly value: number; readonly source: DeltaSource };
  /** Whether a sample price went into it. */
  readonly fromSample?: boolean;
}

/** A what-if: a later day, another level of one underlying, or both. */
export interface Shift {
  readonly date?: IsoDate;
  readonly move?: { readonly of: Series | Contract; readonly to: number };
}

/** Turns instruments into futures equivalents on one trade date, and prices each series once. */
export class DeltaDesk {
  readonly pricing: (series: Series) => SeriesPricing;
  readonly sources: PriceSources;
  readonly #rate: number;

  constructor(
    sources: PriceSources,
    rate: number,
    inputsOf?: (series: Series) => ModelInputs | undefined,
  ) {
    this.sources = sources;
    this.#rate = rate;
    this.pricing = memoize((series) => priceSeries(sources, series, rate, inputsOf?.(series)));
  }

  readonly futuresPrice = memoize((contract: Contract) => contractPrice(this.sources, contract));

  #modelDelta(
    option: SpreadOption | StandardOption,
    { date = this.sources.date, move }: Shift,
  ): number {
    const [right, strike] = [option.right, option.strike.toNumber()];
    if (option.kind === 'spread-option') {
      const { series } = option;
      const pricer = {
        ...oneFactor(this.pricing(series).pricer),
        days: daysToExpiry(series, date),
      };
      return valueOption(
        move?.of === series ? atUnderlying(pricer, move.to) : pricer,
        right,
        strike,
      ).delta;
    }
    const { contract } = option;
    const forward = move?.of === contract ? move.to : this.futuresPrice(contract).price.toNumber();
    const years = Math.max(0, daysBetween(date, lastTradingDay(option))) / DAYS_PER_YEAR;
    const { vol } = COMMODITY_ASSUMPTIONS[contract.commodity.id];
    return blackModel({ right, forward, strike, years, rate: this.#rate, vol }).delta;
  }

  /** The row's own delta, else the exchange's, else the model's. A shift moves any as the model does. */
  #delta(option: SpreadOption | StandardOption, own: number | undefined, shift?: Shift) {
    const given = own ?? settlementOn(this.sources.market, option, this.sources.date)?.delta;
    if (given === undefined)
      return { value: this.#modelDelta(option, shift ?? {}), source: 'model' } as const;
    const source = own === undefined ? 'exchange' : 'position';
    if (!shift) return { value: given, source } as const;
    const [now, then] = [this.#modelDelta(option, {}), this.#modelDelta(option, shift)];
    return { value: shifted(given, now, then), source } as const;
  }

  equivalent(instrument: Instrument, own?: number, shift?: Shift): Equivalent {
    if (instrument.kind === 'futures-spread')
      return { perLot: spreadEquivalents(instrument.series) };
    if (instrument.kind === 'futures') {
      const size = new Decimal(1).div(instrument.mini ? MINIS_PER_CONTRACT : 1);
      return { perLot: [inFutures(instrument.contract, size)] };
    }
    const delta = this.#delta(instrument, own, shift);
    if (instrument.kind === 'standard-option') {
      const { contract } = instrument;
      const fromSample =
        delta.source === 'model' && this.futuresPrice(contract).source === 'sample';
      return { perLot: [inOptions(contract, factorOf(delta.value))], delta, fromSample };
    }
    const { series } = instrument;
    const { legs, provenance, pricer } = this.pricing(series);
    const usesPrices = delta.source === 'model' || isRatio(series.product);
    const moved =
      shift?.move?.of === series && new Decimal(atUnderlying(pricer, shift.move.to).first);
    const prices = { ...pricesOf(legs), ...(moved && { first: moved }) };
    const perLot = optionEquivalents(series, delta.value, prices);
    return { perLot, delta, fromSample: usesPrices && provenance !== 'own' };
  }
}

/** Goes the same share of the way to 0, or to ±1, as the model's delta does. */
function shifted(given: number, now: number, then: number): number {
  if (Math.abs(then) <= Math.abs(now)) return now === 0 ? given : (given * then) / now;
  const full = Math.sign(then);
  return Math.abs(now) >= 1
    ? given + then - now
    : full - ((full - given) * (full - then)) / (full - now);
}
