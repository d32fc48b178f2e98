import { byText, getOrAdd, memoizeWeakly } from '../../engine/collections.ts';
import { type Instrument, keyOfShared } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import type { Problem } from '../../files/grid/report.ts';
import { withoutIds } from './book-edits.ts';
import type { Book, UnreadRow } from './book-format.ts';

/** What files bring to the book. Every id in it begins with the same batch. */
export interface Incoming extends Pick<Book, 'rows' | 'unread'> {
  /** Every account that the files speak of, with those that now hold no grain. */
  readonly accounts: readonly string[];
}

/** Whether the files replace the accounts in them, are added to the book, or replace all of it. */
export type ImportMode = 'accounts' | 'add' | 'book';

/** The net lots of one instrument in one account, before and after an import. */
export interface NetChange {
  readonly account: string;
  readonly instrument: Instrument;
  readonly before: number;
  readonly after: number;
}

/** The lots of one instrument over all accounts, after each account is netted. */
export interface InstrumentNet {
  readonly instrument: Instrument;
  readonly long: number;
  readonly short: number;
}

type Nets = ReadonlyMap<string, ReadonlyMap<string, { instrument: Instrument; lots: number }>>;

/** By account, and then by the instrument's key. */
const netsOf = memoizeWeakly((rows: readonly Position[]): Nets => {
  const accounts = new Map<string, Map<string, { instrument: Instrument; lots: number }>>();
  for (const { account, instrument, quantity } of rows) {
    const held = getOrAdd(accounts, account, () => new Map<string, never>());
    getOrAdd(held, keyOfShared(instrument), () => ({ instrument, lots: 0 })).lots += quantity;
  }
  return accounts;
});

/** In order of delivery within each commodity, with futures before their options. */
const sortKeyOf = memoizeWeakly((instrument: Instrument): string => {
  const { commodity, month } =
    'series' in instrument ? instrument.series.first : instrument.contract;
  return `${commodity.id} ${month} ${instrument.kind} ${keyOfShared(instrument)}`;
});

export function instrumentNets(rows: readonly Position[]): InstrumentNet[] {
  const totals = new Map<string, { instrument: Instrument; long: number; short: number }>();
  for (const held of netsOf(rows).values()) {
    for (const [key, { instrument, lots }] of held) {
      const total = getOrAdd(totals, key, () => ({ instrument, long: 0, short: 0 }));
      total[lots > 0 ? 'long' : 'short'] += Math.abs(lots);
    }
  }
  return [...totals.values()].sort((a, b) =>
    byText(sortKeyOf(a.instrument), sortKeyOf(b.instrument)),
  );
}

/** The accounts of the files that the book already holds. */
export const knownAccounts = (book: Book, { accounts }: Incoming): string[] =>
  accounts.filter((account) => netsOf(book.rows).has(account));

/**
 * A statement of an account that the book holds is most likely a newer one. Rows without an account
 * may be any that the user adds, so they count as such only if they repeat a holding.
 */
export function suggestedMode(book: Book, incoming: Incoming): ImportMode {
  const held = netsOf(book.rows).get('');
  const repeats = [...(netsOf(incoming.rows).get('')?.keys() ?? [])].some((key) => held?.has(key));
  return repeats || knownAccounts(book, incoming).some(Boolean) ? 'accounts' : 'add';
}

const replacedAccounts = (book: Book, incoming: Incoming, mode: ImportMode): Set<string> =>
  new Set({ accounts: incoming.accounts, add: [], book: netsOf(book.rows).keys() }[mode]);

/** What an import does to each net position that it touches, account by account. */
export function netChanges(book: Book, incoming: Incoming, mode: ImportMode): NetChange[] {
  const replaced = replacedAccounts(book, incoming, mode);
  const changes: NetChange[] = [];
  for (const account of new Set([...incoming.accounts, ...replaced])) {
    const held = netsOf(book.rows).get(account);
    const coming = netsOf(incoming.rows).get(account);
    const isReplaced = replaced.has(account);
    for (const [key, { instrument, lots }] of coming ?? []) {
      const before = held?.get(key)?.lots ?? 0;
      changes.push({ account, instrument, before, after: isReplaced ? lots : before + lots });
    }
    for (const [key, { instrument, lots }] of isReplaced ? (held ?? []) : [])
      if (!coming?.has(key)) changes.push({ account, instrument, before: lots, after: 0 });
  }
  return changes;
}

const UNREAD_MARK = '-unread-';

/** The errors of an import, which keep the limit check incomplete. */
export const unreadRows = (problems: readonly Problem[], batch: string): UnreadRow[] =>
  problems
    .filter(({ severity }) => severity === 'error')
    .map(({ file = '', line, message }, index) => ({
      id: batch + UNREAD_MARK + String(index),
      where: line ? `${file}, line ${line}` : file,
      message,
    }));

/** What leaves the book. An earlier import's unread rows go once all of its positions have. */
export function replacedBy(
  book: Book,
  incoming: Incoming,
  mode: ImportMode,
): Pick<Book, 'rows' | 'unread'> {
  if (mode === 'book') return book;
  const replaced = replacedAccounts(book, incoming, mode);
  const rows = book.rows.filter(({ account }) => replaced.has(account));
  const batchOf = ({ id }: UnreadRow) => `${id.split(UNREAD_MARK)[0] ?? ''}-`;
  const superseded = [...new Set(book.unread.map(batchOf))].filter(
    (batch) =>
      rows.some(({ id }) => id.startsWith(batch)) &&
      !book.rows.some(({ id, account }) => !replaced.has(account) && id.startsWith(batch)),
  );
  return { rows, unread: book.unread.filter((row) => superseded.includes(batchOf(row))) };
}

export function afterImport(book: Book, incoming: Incoming, mode: ImportMode): Book {
  const replaced = replacedBy(book, incoming, mode);
  return {
    ...book,
    rows: withoutIds(book.rows, replaced.rows).concat(incoming.rows),
    unread: withoutIds(book.unread, replaced.unread).concat(incoming.unread),
  };
}
