import type { BookEntry } from '../../engine/book/book-entry.ts';
import { newId } from '../storage/new-id.ts';
import type { BookRow } from './book-format.ts';

export const EXAMPLE_BATCH = 'example';

export const isExample = ({ id }: BookEntry): boolean => !!id?.startsWith(`${EXAMPLE_BATCH}-`);

/** Such a book may be valued at sample prices unasked, since it is made up too. */
export const isOnlyExample = (rows: readonly BookRow[]): boolean =>
  rows.length > 0 && rows.every(isExample);

/** The batch for rows that close some others. What closes only the example belongs to the example. */
export function batchBeside(entries: readonly (BookEntry | undefined)[]): string {
  const rows = entries.filter((entry) => !!entry);
  return rows.length > 0 && rows.every(isExample) ? `${EXAMPLE_BATCH}-${newId()}` : newId();
}
