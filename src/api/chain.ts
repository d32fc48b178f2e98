import { Decimal } from '../engine/decimal.ts';
import { ladderAround } from '../engine/listing/ladder.ts';
import { strikeStep } from '../engine/listing/strike-step.ts';
import type { Market } from '../engine/market/market.ts';
import { usesSample } from '../engine/market/provenance.ts';
import { chainRows, type ChainSide } from '../engine/valuation/chain-rows.ts';
import { type ModelKind, modelsFor } from '../engine/valuation/models/table.ts';
import { chanceAbove } from '../engine/valuation/pricer.ts';
import { snapshotOf } from '../engine/valuation/snapshot.ts';
import {
  asOfArgument,
  choiceArgument,
  levelArgument,
  marketArgument,
  numberArgument,
  refuse,
  type RulesOption,
  seriesArgument,
} from './arguments.ts';

export interface ChainOptions extends RulesOption {
  /** By default, the 21 strikes around the underlying. */
  readonly strikes?: readonly (number | string | Decimal)[];
  /** `'carry'`, `'normal'` or `'two-leg'` for a calendar spread. By default, the chain's own. */
  readonly model?: ModelKind;
  /**
   * The at-the-money volatility a year. A spread's is in price units. For the ratio, 0.2 is 20%.
   */
  readonly vol?: number;
  /** 0.04 is 4%. By default, the federal funds rate of the date. */
  readonly rate?: number;
}

/** One option's figures, unrounded. `vol` is the one that its price implies. */
export interface ChainOption {
  /** The model's price, adjusted so that it equals the market's at every quoted strike. */
  readonly price: number;
  /** The fitted model's price alone. It differs from `price` only under the carry model, with quotes. */
  readonly fitted: number;
  readonly delta: number;
  readonly vol: number;
}

export interface OptionChain {
  readonly underlying: Decimal;
  /**
   * The cost of storing and financing between the two months, in price units. Only a calendar
   * spread has one.
   */
  readonly fullCarry?: Decimal;
  readonly model: ModelKind;
  readonly vol: number;
  /** Whether `vol` was given, fitted to the market's quotes, or is the starting value. */
  readonly volSource: 'entered' | 'quotes' | 'starting';
  /** The day of the quotes that set `vol`, where any did. */
  readonly quotesOf?: string;
  /**
   * Whether a leg's price is an estimate, made from the move of another month that has a price that
   * day.
   */
  readonly estimated: boolean;
  /** The day of the oldest futures price used. It is before the date where that day has none. */
  readonly pricesOf: string;
  /** The model's chance that the underlying expires above a level. */
  readonly chanceAbove: (level: number | string | Decimal) => number;
  readonly rows: { strike: Decimal; call: ChainOption; put: ChainOption }[];
}

/**
 * What the Chain screen shows. No sample price is used, so it is undefined without both legs' prices.
 *
 * @param market What `readMarket` returns. The chain passes through any quotes of the series in it.
 * @param series Such as `'ZCH27-ZCK27'`.
 * @param date The trade date, such as `'2026-12-21'`.
 * @param options The strikes, the model, its volatility and the interest rate.
 */
export function optionChain(
  market: Market,
  series: string,
  date: string,
  options: ChainOptions = {},
): OptionChain | undefined {
  const asOf = asOfArgument(date, options);
  const pair = seriesArgument(series, asOf.date);
  const { vol, rate, model, strikes } = options;
  if (pair.expiry < asOf.date) throw new RangeError(`date: ${pair.id} expired on ${pair.expiry}.`);
  if (vol !== undefined) numberArgument('vol', vol, 0);
  if (rate !== undefined) numberArgument('rate', rate);
  if (strikes !== undefined && !Array.isArray(strikes))
    refuse('strikes', 'a list of numbers', strikes);
  const given = strikes?.map((strike) => levelArgument('strikes', strike, pair));
  const kind =
    model === undefined ? undefined : choiceArgument('model', model, modelsFor(pair.product));

  const snapshot = snapshotOf({
    market: marketArgument(market),
    date: asOf.date,
    rate,
    modelInputs: () => ({ kind, vol }),
  });
  const pricing = snapshot.pricingOf(pair);
  const { underlying, provenance, pricer } = pricing;
  if (usesSample(provenance)) return undefined;

  const { source } = pricing.model;
  const rows = chainRows(
    pricing,
    given ?? ladderAround(pair.product, underlying, strikeStep(pair, asOf)),
  );
  return {
    underlying,
    fullCarry: pricing.carry?.amount,
    model: pricing.model.kind,
    vol: pricing.vol,
    volSource: source === 'linked' ? 'entered' : source,
    quotesOf: source === 'quotes' ? pricing.fitted[0]?.date : undefined,
    estimated: provenance.sources.has('estimated'),
    pricesOf: provenance.oldest ?? asOf.date,
    chanceAbove: (level) =>
      chanceAbove(
        pricer,
        typeof level === 'number' && !Number.isNaN(level)
          ? level
          : levelArgument('level', level, pair).toNumber(),
      ),
    rows: rows.map((row) => {
      const figures = ({ value: { price, delta }, fitted }: ChainSide): ChainOption => ({
        price,
        fitted: fitted(),
        delta,
        vol: row.vol,
      });
      return { strike: row.strike, call: figures(row.call), put: figures(row.put) };
    }),
  };
}
