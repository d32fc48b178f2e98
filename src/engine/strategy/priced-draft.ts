import type { NetPosition } from '../valuation/net-positions.ts';
import { dollarsPerUnitOf, type Instrument, isOption } from '../contracts/instrument.ts';
import type { OptionTerms } from '../contracts/option.ts';
import type { Position } from '../contracts/position.ts';
import { dollarsPerLot, type Price } from '../contracts/premium.ts';
import type { Series } from '../contracts/series.ts';
import { type Decimal, ZERO } from '../decimal.ts';
import { entryPrice, type EntryPrice } from '../valuation/chain-rows.ts';
import type { SeriesPricing } from '../valuation/series-pricing.ts';
import type { Draft, Leg } from './draft.ts';
import type { Holding } from './payoff.ts';

export interface PricedLeg extends Leg, Holding {
  readonly paid: Price;
  readonly from: EntryPrice['from'] | 'entered';
}

/** An option's premium is paid in full (Rule 10J06), while a futures spread has none. */
const holdingOf = (
  option: OptionTerms | undefined,
  quantity: number,
  dollars: Decimal,
  fees = ZERO,
): Holding =>
  option
    ? { option, quantity, cost: dollars.plus(fees) }
    : { quantity, cost: fees, entry: dollars };

/** `fee` is in dollars a lot, and is paid on a sale too. */
export const pricedDraft = (pricing: SeriesPricing, draft: Draft, fee = ZERO): PricedLeg[] =>
  draft.map((leg) => {
    const { option, quantity } = leg;
    const { price, from } = leg.price
      ? ({ price: leg.price, from: 'entered' } as const)
      : entryPrice(pricing, option, quantity);
    const dollars = dollarsPerLot(price, pricing.series.product.dollarsPerUnit).times(quantity);
    return {
      ...leg,
      ...holdingOf(option, quantity, dollars, fee.times(Math.abs(quantity))),
      paid: price,
      from,
    };
  });

/** The same draft with each leg's price written in, so that it no longer follows the chain. */
export const withFixedPrices = (pricing: SeriesPricing, draft: Draft): Draft =>
  pricedDraft(pricing, draft).map(({ option, quantity, paid }) => ({
    option,
    quantity,
    price: paid,
  }));

export const instrumentOf = (series: Series, option?: OptionTerms): Instrument =>
  option ? { kind: 'spread-option', series, ...option } : { kind: 'futures-spread', series };

export const asPositions = (series: Series, legs: readonly PricedLeg[], account = ''): Position[] =>
  legs.map(({ option, quantity, paid }) => ({
    account,
    instrument: instrumentOf(series, option),
    quantity,
    price: paid,
  }));

export const isInSeries = ({ instrument }: Pick<Position, 'instrument'>, series: Series): boolean =>
  'series' in instrument && instrument.series === series;

/** Options and futures spreads, all of one series. Lots without a price take `priceOf`. */
export const asHoldings = (
  positions: readonly NetPosition[],
  priceOf: (instrument: Instrument) => Price,
): Holding[] =>
  positions.map(({ instrument, quantity, unpricedLots, cost }) => {
    const assumed =
      unpricedLots === 0
        ? ZERO
        : dollarsPerLot(priceOf(instrument), dollarsPerUnitOf(instrument)).times(unpricedLots);
    return holdingOf(isOption(instrument) ? instrument : undefined, quantity, cost.plus(assumed));
  });
