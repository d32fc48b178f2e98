import { formatDay } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import type { Source } from '../../sources/source.ts';
import type { SourceId } from '../../sources/table.ts';
import { compareWithStored } from '../prices/compare-prices.ts';
import { addPrices } from '../prices/edit-prices.ts';
import { lastDayIn, type PackedMarket } from '../prices/packed-market.ts';

export interface StoredUpdate {
  /** What happened, for the user. */
  readonly message: string;
  /** There is none if nothing was new. */
  readonly undo?: () => void;
}

/** Stores fetched prices without a preview. They go to their own source, so they replace no other's. */
export async function storeUpdate(
  { id, name }: Source<SourceId>,
  prices: PackedMarket,
  today: IsoDate,
): Promise<StoredUpdate> {
  const { fresh } = await compareWithStored({ [id]: prices });
  const day = lastDayIn(prices) ?? today;
  if (fresh === 0)
    return { message: `${name} has nothing new. Its latest prices are of ${formatDay(day)}.` };
  const age = day < today ? ' They are not today’s.' : '';
  return {
    message: `Added ${countOf(fresh, 'price')} from ${name}, up to ${formatDay(day)}.${age}`,
    undo: addPrices({ [id]: prices }),
  };
}
