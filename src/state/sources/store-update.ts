import { formatDay } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import type { SourceId } from '../../sources/table.ts';
import { countFresh } from '../prices/compare-prices.ts';
import { addPrices } from '../prices/edit-prices.ts';
import { lastDayIn, type PackedMarket } from '../prices/packed-market.ts';

/** What a fetch has stored so far. */
export interface Stored {
  /** How many prices were new to their source, or had changed. */
  readonly count: number;
  /** The latest day among the prices that were fetched, new or not. */
  readonly lastDay?: IsoDate;
  /** There is none if nothing was new. */
  readonly undo?: () => void;
}

export const NOTHING_STORED: Stored = { count: 0 };

/** Stores fetched prices without a preview. They go to their own source, so they replace no other's. */
export async function storeFetched(
  id: SourceId,
  prices: PackedMarket,
  before = NOTHING_STORED,
): Promise<Stored> {
  const count = await countFresh(id, prices);
  const lastDay = [before.lastDay, lastDayIn(prices)].filter(Boolean).sort().at(-1);
  if (count === 0) return { ...before, lastDay };
  const undoThese = addPrices({ [id]: prices });
  const undo = () => {
    undoThese();
    before.undo?.();
  };
  return { count: before.count + count, lastDay, undo };
}

export function describeStored(name: string, { count, lastDay }: Stored, today: IsoDate): string {
  if (!lastDay) return `${name} sent no prices for those days.`;
  const day = formatDay(lastDay);
  if (count === 0) return `${name} has nothing new. Its latest prices are of ${day}.`;
  const age = lastDay < today ? ' They are not today’s.' : '';
  return `Added ${countOf(count, 'price')} from ${name}, up to ${day}.${age}`;
}
