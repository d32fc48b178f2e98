import type { Position } from '../../engine/contracts/position.ts';
import { newId } from '../storage/new-id.ts';
import { announce } from '../toasts.ts';
import type { Book, BookRow } from './book-format.ts';
import { bookDocument, useBook } from './book-store.ts';
import { isExample } from './example.ts';

/** The account to suggest for new rows: the last one that the user named. */
export const useUsualAccount = (): string =>
  useBook().rows.findLast((row) => row.account && !isExample(row))?.account ?? 'Main';

interface Identified {
  readonly id: string;
}

/** An added row takes the place of a removed one with its id, and otherwise goes last. */
function swapped<Row extends Identified>(
  rows: readonly Row[],
  removed: readonly Row[] = [],
  added: readonly Row[] = [],
): readonly Row[] {
  if (removed.length + added.length === 0) return rows;
  // A first import, or a newer statement of every account, needs no search through the ids.
  if (rows.every((row, index) => row === removed[index])) return added;
  const gone = new Set(removed.map(({ id }) => id));
  const coming = new Map<string, Row>();
  for (const row of added) coming.set(row.id, row);
  const kept: Row[] = [];
  for (const row of rows) {
    const replacement = coming.get(row.id);
    if (replacement) {
      coming.delete(row.id);
      kept.push(replacement);
    } else if (!gone.has(row.id)) kept.push(row);
  }
  return kept.concat([...coming.values()]);
}

/** Every change to the book is rows out and rows in, so its undoing is the same the other way round. */
export function changeBook(
  change: { remove?: Partial<Book>; add?: Partial<Book> },
  message: string,
  alsoUndo?: () => void,
): void {
  const apply = (remove: Partial<Book> = {}, add: Partial<Book> = {}) =>
    bookDocument.edit(({ rows, unread }) => ({
      rows: swapped(rows, remove.rows, add.rows),
      unread: swapped(unread, remove.unread, add.unread),
    }));
  apply(change.remove, change.add);
  announce(message, () => {
    apply(change.add, change.remove);
    alsoUndo?.();
  });
}

export function asRows(positions: readonly Position[], batch = newId()): BookRow[] {
  return positions.map((position, index) => ({ ...position, id: `${batch}-${index}` }));
}
