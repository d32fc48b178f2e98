// A hedger holds futures in a series' first month and must move them to the second. A short hedger
// does that by buying the spread, and earns the carry, which is minus the spread. A long hedger
// sells the spread, and pays the carry. Until the roll, each is exposed as if holding the spread
// on their own side.

import type { Right } from '../contracts/option.ts';
import type { Price } from '../contracts/premium.ts';
import type { Decimal } from '../decimal.ts';
import type { Draft } from '../strategy/draft.ts';
import type { SeriesPricing } from '../valuation/series-pricing.ts';

/** The hedger's futures position in the first month, which has to be rolled to the second. */
export const ROLL_SIDES = ['short', 'long'] as const;
export type RollSide = (typeof ROLL_SIDES)[number];

export const WAY_IDS = ['held', 'now', 'wait', 'buy', 'sell', 'collar', 'draft'] as const;
export type WayId = (typeof WAY_IDS)[number];

export interface RollOption {
  readonly strike: Decimal;
  /** The user's own. Without it the option trades at the chain's price. */
  readonly premium?: Price;
}

/** A roll to be decided, in a calendar spread. */
export interface Roll {
  readonly pricing: SeriesPricing;
  readonly side: RollSide;
  /** At least one. */
  readonly lots: number;
  readonly options: Readonly<Record<Right, RollOption>>;
  /** The options that the hedger already holds in this series, at the prices paid. */
  readonly held?: Draft;
  /** The lots that are rolled today whichever way the rest goes. */
  readonly rolledNow?: number;
  /** In dollars a lot, on each option and on the roll itself. */
  readonly fee?: Decimal;
}

/** 1 where more carry is better and the roll buys the spread, and −1 where it sells it. */
export const signOf = (side: RollSide): 1 | -1 => (side === 'short' ? 1 : -1);
