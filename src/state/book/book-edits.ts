import type { ConfirmedSettlement } from '../../engine/book/settlements.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { newId } from '../storage/new-id.ts';
import { announce } from '../toasts.ts';
import type { Book, BookRow } from './book-format.ts';
import { bookDocument, useBook } from './book-store.ts';
import { isExample } from './example.ts';
import { overtakenAccounts, reverted, withCorrection } from './revert.ts';

/**
 * The account to suggest for new rows, which is that of the user's last row. It may have no name:
 * a trade closes lots only in its own account, so a new name would split the book in two.
 */
export const useUsualAccount = (): string =>
  useBook().rows.findLast((row) => !isExample(row))?.account ?? 'Main';

/**
 * Makes a change that can be undone. `edit` runs again on whatever another tab has stored in the
 * meantime, so it works from the book that it is given.
 */
export function editBook(edit: (book: Book) => Book, message: string, alsoUndo?: () => void): void {
  let before = bookDocument.value;
  let after = before;
  bookDocument.edit((book) => {
    before = book;
    after = edit(book);
    return after;
  });
  announce(message, () => {
    const kept = [...overtakenAccounts(bookDocument.value, before, after)];
    bookDocument.edit((book) => reverted(book, before, after));
    alsoUndo?.();
    if (kept.length > 0) {
      const accounts = kept.map((account) => account || 'the rows without an account').join(', ');
      announce(`Undo kept a later change to ${accounts}, so the earlier rows were not put back.`);
    }
  });
}

export function withoutIds<Item extends { readonly id: string }>(
  items: readonly Item[],
  unwanted: readonly Item[],
): Item[] {
  const ids = new Set(unwanted.map(({ id }) => id));
  return items.filter(({ id }) => !ids.has(id));
}

/** @param entered The trade date on which they enter the book. */
export function asRows(
  positions: readonly Position[],
  entered: IsoDate,
  batch = newId(),
): BookRow[] {
  return positions.map((position, index) => ({ ...position, id: `${batch}-${index}`, entered }));
}

export const addRows = (rows: readonly BookRow[], message: string, alsoUndo?: () => void): void =>
  editBook((book) => ({ ...book, rows: book.rows.concat(rows) }), message, alsoUndo);

/** Adds positions as trades of the trade date. */
export function addTrades(
  positions: readonly Position[],
  date: IsoDate,
  message: string,
  alsoUndo?: () => void,
): void {
  const trades = positions.map((position) => ({ ...position, traded: date }));
  addRows(asRows(trades, date), message, alsoUndo);
}

export const removeRows = (rows: readonly BookRow[], message: string): void =>
  editBook((book) => ({ ...book, rows: withoutIds(book.rows, rows) }), message);

export const dismissUnread = (unread: Book['unread'], message: string): void =>
  editBook((book) => ({ ...book, unread: withoutIds(book.unread, unread) }), message);

/** Saves only the fields that the user changed, so that another tab's change to the others stays. */
export function correctRow(opened: BookRow, position: Position, message: string): void {
  // Once the user edits an example row, it is no longer part of the example.
  const id = isExample(opened) ? newId() : opened.id;
  const saved = { ...position, id, entered: opened.entered };
  const correct = (row: BookRow) =>
    row.id === opened.id ? withCorrection(row, opened, saved) : row;
  editBook((book) => ({ ...book, rows: book.rows.map(correct) }), message);
}

/**
 * Records that these futures do not include an expiry's exercise, by dating their entry before it.
 */
export function dateBeforeExercise(
  rows: readonly BookRow[],
  expiry: IsoDate,
  message: string,
): void {
  const ids = new Set(rows.map(({ id }) => id));
  const backdate = (row: BookRow) => (ids.has(row.id) ? { ...row, entered: expiry } : row);
  editBook((book) => ({ ...book, rows: book.rows.map(backdate) }), message);
}

export function confirmSettlements(
  confirmed: readonly ConfirmedSettlement[],
  message: string,
  alsoUndo?: () => void,
): void {
  const isOther = ({ contract, date }: ConfirmedSettlement) =>
    !confirmed.some((each) => each.contract === contract && each.date === date);
  editBook(
    (book) => ({ ...book, settlements: [...book.settlements.filter(isOther), ...confirmed] }),
    message,
    alsoUndo,
  );
}
