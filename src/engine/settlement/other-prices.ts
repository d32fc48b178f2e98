// The prices at which the Settle screen and its workbook try an expiry, besides the ones in use.

import type { Contract } from '../contracts/contract.ts';
import type { Series } from '../contracts/series.ts';
import type { Pair } from '../contracts/underlying.ts';
import type { Decimal } from '../decimal.ts';
import { legSteps, pricesAround, typicalMove } from '../strategy/grids.ts';
import { closesOfSeries, type ExpiryDay, type SupposedClose } from './expiry-day.ts';

const EACH_SIDE = 3;

export interface NamedCloses {
  readonly name: string;
  readonly closes: readonly SupposedClose[];
}

export interface PriceGrid {
  readonly series: Series;
  readonly middle: Pair<Decimal>;
  readonly steps: Pair<Decimal>;
  /** The first leg's prices, from the highest to the lowest. */
  readonly down: readonly Decimal[];
  /** The second leg's prices, from the lowest to the highest. */
  readonly across: readonly Decimal[];
}

/** A contract's close in use. For a leg of `series`, it is the close of the day that counts. */
export function closeInUse(
  day: ExpiryDay,
  series: Series,
  contract: Contract,
): Decimal | undefined {
  const isLeg = contract === series.first || contract === series.second;
  return day.closeOf(contract, isLeg ? day.fixingOf(series).date : day.date)?.price;
}

export const closesOfPair = (day: ExpiryDay, series: Series, prices: Pair<Decimal>) =>
  closesOfSeries(day, series, (contract) =>
    contract === series.first ? prices.first : prices.second,
  );

/** Closes for all the futures that decide the day's options, each on the day that counts for it. */
export function closesOfLegs(
  day: ExpiryDay,
  priceOf: (contract: Contract) => Decimal | undefined,
): SupposedClose[] {
  const inSeries = new Set(day.series.flatMap(({ first, second }) => [first, second]));
  return [
    ...day.series.flatMap((series) => closesOfSeries(day, series, priceOf)),
    ...day.legs.flatMap((contract) => {
      const price = inSeries.has(contract) ? undefined : priceOf(contract);
      return price ? { contract, date: day.date, price } : [];
    }),
  ];
}

/**
 * Three steps each way around the closes in use. Unless the user has set a leg's step, those three
 * steps move the underlying by about one standard deviation.
 */
export function priceGrid(
  day: ExpiryDay,
  series: Series,
  ownSteps: ReadonlyMap<Contract, Decimal>,
): PriceGrid {
  const pricing = day.snapshot.pricingOf(series);
  const middle = {
    first: closeInUse(day, series, series.first) ?? pricing.legs.first.price,
    second: closeInUse(day, series, series.second) ?? pricing.legs.second.price,
  };
  const usual = legSteps(series.product, middle, typicalMove(pricing) / EACH_SIDE);
  const steps = {
    first: ownSteps.get(series.first) ?? usual.first,
    second: ownSteps.get(series.second) ?? usual.second,
  };
  return {
    series,
    middle,
    steps,
    down: pricesAround(middle.first, steps.first, EACH_SIDE).reverse(),
    across: pricesAround(middle.second, steps.second, EACH_SIDE),
  };
}
