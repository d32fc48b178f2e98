import type { IsoDate } from '../calendar/iso-date.ts';
import { memoize } from '../collections.ts';
import type { Contract } from '../contracts/contract.ts';
import type { Series } from '../contracts/series.ts';
import { Decimal } from '../decimal.ts';
import type { SourcedPrice } from '../market/provenance.ts';
import { type PricingDay, repriceSeries } from './series-pricing.ts';
import { baseOf, type Snapshot } from './snapshot.ts';

/** A change to a snapshot. Whatever it does not name stays where it is. */
export interface Scenario {
  /** Prices that replace the snapshot's, and so do not inherit their source. */
  readonly prices?: ReadonlyMap<Contract, Decimal | SourcedPrice>;
  /** Amounts added to the snapshot's prices. A sample price that is moved is still a sample. */
  readonly moves?: ReadonlyMap<Contract, Decimal>;
  readonly date?: IsoDate;
  readonly volScale?: number;
  /** Whether that date's options have been exercised. Otherwise it is the day's close. */
  readonly afterExercise?: boolean;
}

function priceUnder(
  snapshot: Snapshot,
  { prices, moves }: Scenario,
  contract: Contract,
): SourcedPrice {
  const given = prices?.get(contract) ?? snapshot.priceOf(contract);
  const start: SourcedPrice =
    'source' in given ? given : { price: given, source: 'supposed', date: baseOf(snapshot).date };
  const move = moves?.get(contract);
  return move
    ? { ...start, price: Decimal.max(start.price.plus(move), contract.commodity.tick) }
    : start;
}

/**
 * A snapshot as a scenario changes it. No model is fitted again, so each strike keeps its
 * volatility.
 */
export function underScenario(snapshot: Snapshot, scenario: Scenario): Snapshot {
  const base = baseOf(snapshot);
  const day: PricingDay = {
    market: snapshot.market,
    rate: snapshot.rate,
    interestOn: snapshot.interestOn,
    storageOf: snapshot.storageOf,
    date: scenario.date ?? snapshot.date,
    volScale: snapshot.volScale * (scenario.volScale ?? 1),
    priceOf: memoize((contract: Contract) => priceUnder(snapshot, scenario, contract)),
  };
  return {
    ...day,
    base,
    onDay: base.onDay,
    afterExercise: scenario.afterExercise ?? snapshot.afterExercise,
    pricingOf: memoize((series: Series) => repriceSeries(day, series, base.pricingOf(series))),
  };
}
