// Another tab may change the book between an edit and its undo. So an undo compares three books
// (before the edit, after it, and now), and reverses only what is still as the edit left it.

import type { ConfirmedSettlement } from '../../engine/book/settlements.ts';
import { groupBy } from '../../engine/collections.ts';
import { type Book, type BookRow, packRow, type StoredRow, unpackRow } from './book-format.ts';

const byId = (rows: readonly BookRow[]) => new Map(rows.map((row) => [row.id, row]));

function isSameRow(a: BookRow, b?: BookRow): boolean {
  return a === b || (!!b && JSON.stringify(packRow(a)) === JSON.stringify(packRow(b)));
}

/**
 * Copies into `row` those fields of `other` that `isTaken` selects. Fields are numbered as in a
 * stored row.
 */
function withFieldsOf(row: BookRow, other: BookRow, isTaken: (field: number) => boolean): BookRow {
  const theirs = packRow(other);
  const cells = packRow(row).map((cell, field) => (isTaken(field) ? theirs[field] : cell));
  return unpackRow(cells as unknown as StoredRow);
}

/** Applies to `row` only the fields that the user changed between `opened` and `saved`. */
export function withCorrection(row: BookRow, opened: BookRow, saved: BookRow): BookRow {
  const from = packRow(opened);
  const to = packRow(saved);
  return withFieldsOf(row, saved, (field) => from[field] !== to[field]);
}

function withoutCorrection(now: BookRow, before: BookRow, after: BookRow): BookRow {
  if (isSameRow(before, after)) return now;
  const current = packRow(now);
  const corrected = packRow(after);
  return withFieldsOf(now, before, (field) => current[field] === corrected[field]);
}

/**
 * The accounts whose removed rows must not be put back, because they would be counted twice. That
 * happens when the rows that replaced them have since been changed, or the whole account has been
 * replaced.
 */
export function overtakenAccounts(now: Book, before: Book, after: Book): Set<string> {
  const nowById = byId(now.rows);
  const beforeById = byId(before.rows);
  const afterById = byId(after.rows);
  const leftByEdit = groupBy(after.rows, ({ account }) => account);
  const hasLaterRows = new Set(
    now.rows.filter(({ id }) => !afterById.has(id)).map(({ account }) => account),
  );
  function isOvertaken(account: string): boolean {
    const left = leftByEdit.get(account) ?? [];
    return (
      left.some((row) => !beforeById.has(row.id) && !isSameRow(row, nowById.get(row.id))) ||
      (hasLaterRows.has(account) && !left.some(({ id }) => nowById.has(id)))
    );
  }
  const removedFrom = before.rows.filter(({ id }) => !afterById.has(id));
  return new Set([...new Set(removedFrom.map(({ account }) => account))].filter(isOvertaken));
}

/** Removed rows go back to their places, since the order of a day's trades decides which lots close. */
function revertedRows(now: Book, before: Book, after: Book, kept: Set<string>): BookRow[] {
  const nowById = byId(now.rows);
  const beforeById = byId(before.rows);
  const afterById = byId(after.rows);
  const earlier = before.rows.flatMap((row) => {
    const current = nowById.get(row.id);
    const edited = afterById.get(row.id);
    if (edited) return current ? withoutCorrection(current, row, edited) : [];
    return current ?? (kept.has(row.account) ? [] : row);
  });
  const later = now.rows.filter(
    (row) =>
      !beforeById.has(row.id) && (kept.has(row.account) || !isSameRow(row, afterById.get(row.id))),
  );
  return [...earlier, ...later];
}

/** For lists whose items are only ever added and removed. */
function revertedItems<Item>(
  [now, before, after]: readonly [readonly Item[], readonly Item[], readonly Item[]],
  keyOf: (item: Item) => string,
): Item[] {
  const keysOf = (items: readonly Item[]) => new Set(items.map(keyOf));
  const isNow = keysOf(now);
  const wasBefore = keysOf(before);
  const wasAfter = keysOf(after);
  return [
    ...now.filter((item) => wasBefore.has(keyOf(item)) || !wasAfter.has(keyOf(item))),
    ...before.filter((item) => !wasAfter.has(keyOf(item)) && !isNow.has(keyOf(item))),
  ];
}

const settlementKey = ({ contract, date, price }: ConfirmedSettlement): string =>
  `${contract.id} ${date} ${price.toFixed()}`;

/** The book `now`, without the edit that turned `before` into `after`. */
export function reverted(now: Book, before: Book, after: Book): Book {
  if (now === after) return before;
  const kept = overtakenAccounts(now, before, after);
  return {
    rows: revertedRows(now, before, after, kept),
    unread:
      kept.size > 0
        ? now.unread
        : revertedItems([now.unread, before.unread, after.unread], ({ id }) => id),
    settlements: revertedItems(
      [now.settlements, before.settlements, after.settlements],
      settlementKey,
    ),
  };
}
