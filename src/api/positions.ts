import { bookOn } from '../engine/book/held-book.ts';
import type { DailyLimits } from '../engine/contracts/daily-limits.ts';
import { keyOf } from '../engine/contracts/instrument.ts';
import { holdsSpreadOption, type Position } from '../engine/contracts/position.ts';
import { isRatio } from '../engine/contracts/products.ts';
import { type Decimal, ZERO } from '../engine/decimal.ts';
import { type Market, priceOn } from '../engine/market/market.ts';
import {
  decidingDay,
  type DisruptionInputs,
  disruptionTimeline,
  uncheckedNotes,
} from '../engine/settlement/disruption.ts';
import { outcomeOf, totalOf } from '../engine/settlement/exercise.ts';
import { finalFixing } from '../engine/settlement/final-fixing.ts';
import { type PayoffProfile, payoffProfile as profileOf } from '../engine/strategy/payoff.ts';
import { asHoldings } from '../engine/strategy/priced-draft.ts';
import { netPositions } from '../engine/valuation/net-positions.ts';
import { marketArgument, positionsArgument, seriesArgument } from './arguments.ts';

/**
 * The breakevens of a strategy at expiry, and its highest and lowest profit in dollars.
 *
 * @param positions Options and futures spreads of one series, as `readPositions` returns them. An
 * option without a price is taken to have cost nothing, and a futures spread needs its price.
 */
export function payoffProfile(positions: readonly Position[]): PayoffProfile {
  const [series, ...others] = new Set(
    positionsArgument(positions).map(({ instrument }) =>
      'series' in instrument ? instrument.series : undefined,
    ),
  );
  if (!series || others.length > 0)
    throw new RangeError('positions: expected options or futures spreads, all of one series.');
  const unpriced = positions.find(
    ({ instrument, price }) => instrument.kind === 'futures-spread' && !price,
  );
  if (unpriced)
    throw new RangeError(
      `positions: the futures spread ${keyOf(unpriced.instrument)} needs its price.`,
    );
  return profileOf(
    series.product,
    asHoldings(netPositions(positions), () => ZERO),
  );
}

export interface SettleOptions {
  /** For the ratio option: a disruption that the prices do not show, or `'clear'` to overrule one. */
  readonly markOn?: DisruptionInputs['markOn'];
  /** For the ratio option: each commodity's daily price limit, in place of those on record. */
  readonly dailyLimits?: DailyLimits;
}

export type SettleResult =
  | {
      readonly status: 'settled';
      readonly date: string;
      /** In dollars, before premium. */
      readonly value: Decimal;
      readonly futures: { contract: string; quantity: number; price: Decimal }[];
      /**
       * For the ratio option: the days that could not be checked for a limit move, which would have
       * delayed settlement.
       */
      readonly notes?: string[];
    }
  | { readonly status: 'needs-prices' | 'exchange-decides'; readonly date: string };

/**
 * Settles the options of one series that are still held at expiry. Shorts in the money are assigned,
 * and the futures come in the order of the positions, without netting.
 *
 * @param positions What `readPositions` returns as `positions`. Only this series' options count.
 * @param market What `readMarket` returns as `market`, with both legs' settlements on expiry day.
 * @param series Such as `'ZCH27-ZCK27'`, `'ZSX27/ZCZ27'` or the exchange's `'CZCH27'`.
 * @param options For the ratio option, what is known of a market disruption.
 */
export function settle(
  positions: readonly Position[],
  market: Market,
  series: string,
  options: SettleOptions = {},
): SettleResult {
  const pair = seriesArgument(series);
  const rows = positionsArgument(positions)
    .filter(holdsSpreadOption)
    .filter(({ instrument }) => instrument.series === pair);
  const prices = marketArgument(market);
  const places = new Map<unknown, number>(rows.map((row, index) => [row, index]));
  const held = bookOn(rows, pair.expiry, { market: prices })
    .openLots.filter(holdsSpreadOption)
    .sort((a, b) => (places.get(a.entry) ?? 0) - (places.get(b.entry) ?? 0));
  const inputs: DisruptionInputs = {
    priceOn: (leg, date) => priceOn(prices, pair[leg], date),
    markOn: options.markOn,
    ownLimits: options.dailyLimits,
  };
  const fixing = finalFixing(pair, inputs);
  if (fixing.status !== 'settled') return fixing;
  const outcomes = held.map((position) => outcomeOf(position, fixing));
  const futures = outcomes.flatMap(({ bookings }) =>
    bookings.map(({ contract, quantity, price }) => ({ contract: contract.id, quantity, price })),
  );
  const notes = isRatio(pair.product)
    ? uncheckedNotes(pair, decidingDay(disruptionTimeline(pair, inputs)))
    : [];
  const value = totalOf(outcomes, 'value');
  return {
    status: 'settled',
    date: fixing.date,
    value,
    futures,
    ...(notes.length > 0 && { notes }),
  };
}
