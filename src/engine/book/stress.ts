import { monthOf } from '../calendar/iso-month.ts';
import type { Commodity } from '../contracts/commodities.ts';
import { type Contract, contractFrom, nextContract } from '../contracts/contract.ts';
import { isLive } from '../market/day-prices.ts';
import { contractsIn } from '../market/market.ts';
import type { Scenario } from '../valuation/scenario.ts';
import type { Snapshot } from '../valuation/snapshot.ts';
import { isSample } from './book-day.ts';

export interface Stress {
  readonly name: string;
  /** How it is made, in a sentence or two for the user. */
  readonly method: string;
  readonly scenario: Scenario;
  /** What it should have moved and could not, with the reason. */
  readonly gap?: string;
}

/**
 * The month that a stress starts from: the nearest that still trades and has a price, or the nearest
 * of all if none has one. It does not depend on the book, so adding a position changes no other's loss.
 */
export function frontMonth(snapshot: Snapshot, commodity: Commodity): Contract {
  const priced = contractsIn(snapshot.market, commodity).find(
    (contract) => isLive(contract, snapshot.date) && !isSample(snapshot, contract),
  );
  const nearest = contractFrom(commodity, monthOf(snapshot.date));
  return priced ?? (isLive(nearest, snapshot.date) ? nearest : nextContract(nearest));
}

/** Every month of a curve from one through another, held or not. There are none if `last` is the earlier. */
export const monthsThrough = (first: Contract, last: Contract): Contract[] =>
  first.month < last.month
    ? [first, ...monthsThrough(nextContract(first), last)]
    : [last].filter((month) => month === first);
