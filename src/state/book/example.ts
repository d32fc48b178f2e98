import type { BookEntry } from '../../engine/book/book-entry.ts';
import { newId } from '../storage/new-id.ts';

export const EXAMPLE_BATCH = 'example';

export const isExample = ({ id }: BookEntry): boolean => !!id?.startsWith(`${EXAMPLE_BATCH}-`);

/** The example book is made up, so it may be valued at sample prices without asking. */
export const isOnlyExample = (rows: readonly BookEntry[]): boolean =>
  rows.length > 0 && rows.every(isExample);

/**
 * Chooses the batch id for closing trades. Trades that close only example rows belong to the
 * example too.
 */
export function batchBeside(entries: readonly (BookEntry | undefined)[]): string {
  const rows = entries.filter((entry) => !!entry);
  return isOnlyExample(rows) ? `${EXAMPLE_BATCH}-${newId()}` : newId();
}
