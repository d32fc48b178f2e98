import { create } from 'zustand';
import type { CommodityId } from '../../engine/contracts/commodities.ts';

export const GROUPINGS = { commodity: 'By commodity', account: 'By account', expiry: 'By expiry' };
export type GroupBy = keyof typeof GROUPINGS;

/** How the user is looking at the book. It lasts while the tab is open, and is never in a link. */
interface BookChoices {
  readonly groupBy: GroupBy;
  readonly withDraft: boolean;
  /** Whether the user has asked for sample prices to stand in for missing ones. */
  readonly wantsSamples: boolean;
  /** The commodity that the what-if moves. */
  readonly commodity?: CommodityId;
  readonly days: number;
  readonly volScale: number;
}

export const useBookChoices = create<BookChoices>(() => ({
  groupBy: 'commodity',
  withDraft: false,
  wantsSamples: false,
  days: 0,
  volScale: 1,
}));

export const choose = (change: Partial<BookChoices>): void => useBookChoices.setState(change);
