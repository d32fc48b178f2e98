import { memoizeWeakly } from '../../engine/collections.ts';
import type { Instrument } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { matcherOf, searchTextOf } from '../../state/derived/filter.ts';
import { fullName } from './position-words.ts';

const searchText = memoizeWeakly(
  (instrument: Instrument) => `${searchTextOf(instrument)} ${fullName(instrument)}`,
);

/** The items whose account, symbol or commodity has every word of the filter. */
export function matching<Item extends Pick<Position, 'account' | 'instrument'>>(
  items: readonly Item[],
  filter: string,
): readonly Item[] {
  if (!filter.trim()) return items;
  const matches = matcherOf(filter);
  return items.filter(({ account, instrument }) => matches(account, searchText(instrument)));
}
