// Historical simulation: each past day's changes in the book's own months are added to today's
// prices, and today's book is valued on them. Changes are in cents, not percent, so that each
// spread moves exactly as it did.

import { addBusinessDays } from '../calendar/business-days.ts';
import type { IsoDate } from '../calendar/iso-date.ts';
import { minBy, neighbours } from '../collections.ts';
import type { Contract } from '../contracts/contract.ts';
import { ascending, type Decimal } from '../decimal.ts';
import { datesThrough, priceOn } from '../market/market.ts';
import { type Scenario, underScenario } from '../valuation/scenario.ts';
import type { Snapshot } from '../valuation/snapshot.ts';
import type { ValuedPosition } from './book-value.ts';
import { heldMonths } from './held-months.ts';
import { totalChangeIn } from './scenario-change.ts';

export const FEWEST_REPLAY_DAYS = 60;
const MOST_CHANGES = 250;
export const BAD_DAY_ODDS = 20;

/** A past day's moves, as a scenario on today's prices. */
export interface PastDay {
  readonly date: IsoDate;
  readonly scenario: Scenario;
}

export interface ReplayedDay extends PastDay {
  readonly change: Decimal;
}

export interface PriceRecord {
  /** Empty unless there are prices for at least `FEWEST_REPLAY_DAYS` days. */
  readonly days: readonly PastDay[];
  /** The number of days on which every month held has a price. */
  readonly pricedDays: number;
  /** The month with the fewest prices. */
  readonly shortest?: Contract;
}

export interface BadDays {
  readonly worst: ReplayedDay;
  /** One day in 20 was as bad as this or worse. */
  readonly oneIn20: ReplayedDay;
}

/** Each day's moves from the business day before, where every contract has its own price on both. */
function dailyMoves({ market, date: today }: Snapshot, contracts: readonly Contract[]) {
  const shortest = minBy(contracts, (contract) => datesThrough(market, contract, today).length);
  const dates = (shortest ? datesThrough(market, shortest, today) : []).filter((date) =>
    contracts.every((contract) => priceOn(market, contract, date)),
  );
  const days = neighbours(dates)
    .filter(([before, date]) => addBusinessDays(before, 1) >= date)
    .slice(-MOST_CHANGES);
  const movesOn = (before: IsoDate, date: IsoDate) =>
    new Map(
      contracts.flatMap((contract) => {
        const move = priceOn(market, contract, date)?.minus(priceOn(market, contract, before) ?? 0);
        return move ? [[contract, move] as const] : [];
      }),
    );
  return { shortest, days, movesOn };
}

/** The past days that can be replayed on some positions. */
export function priceRecord(snapshot: Snapshot, positions: readonly ValuedPosition[]): PriceRecord {
  const contracts = [...heldMonths(positions, snapshot.date).values()].flat();
  const { shortest, days, movesOn } = dailyMoves(snapshot, contracts);
  // Sixty days of prices hold 59 changes.
  const pricedDays = days.length > 0 ? days.length + 1 : 0;
  const usable = pricedDays >= FEWEST_REPLAY_DAYS ? days : [];
  return {
    days: usable.map(([before, date]) => ({ date, scenario: { moves: movesOn(before, date) } })),
    pricedDays,
    shortest,
  };
}

export const replayDay = (
  snapshot: Snapshot,
  positions: readonly ValuedPosition[],
  day: PastDay,
): ReplayedDay => ({
  ...day,
  change: totalChangeIn(underScenario(snapshot, day.scenario), positions),
});

export function badDays(replayed: readonly ReplayedDay[]): BadDays | undefined {
  const worstFirst = replayed.toSorted((a, b) => ascending(a.change, b.change));
  const [worst] = worstFirst;
  const oneIn20 = worstFirst[Math.ceil(worstFirst.length / BAD_DAY_ODDS) - 1];
  return worst && oneIn20 && { worst, oneIn20 };
}
