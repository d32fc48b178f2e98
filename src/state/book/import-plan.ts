import { byText, getOrAdd, memoizeWeakly } from '../../engine/collections.ts';
import { type Instrument, keyOfShared } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import type { Problem } from '../../files/grid/report.ts';
import { withoutIds } from './book-edits.ts';
import type { Book, UnreadRow } from './book-format.ts';

/** The rows that an import would add. All their ids begin with the same batch id. */
export interface Incoming extends Pick<Book, 'rows' | 'unread'> {
  /** Every account that the files name, including those that now hold no grain. */
  readonly accounts: readonly string[];
}

/** Whether the files replace the accounts in them, are added to the book, or replace all of it. */
export type ImportMode = 'accounts' | 'add' | 'book';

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

/** Whether the files hold only trades that are later than every row of their accounts. */
function continuesBook({ rows }: Book, incoming: Incoming): boolean {
  const [firstDay] = incoming.rows.map(({ traded }) => traded ?? '').sort();
  if (!firstDay) return false;
  const accounts = new Set(incoming.accounts);
  return rows.every(({ account, traded, entered }) => {
    const day = traded ?? (entered === 'unknown' ? undefined : entered);
    return !accounts.has(account) || (!!day && day < firstDay);
  });
}

/**
 * A statement of an account that the book holds is most likely a newer one, and replaces it. Later
 * trades are added. Rows without an account replace others only if they repeat an instrument.
 */
export function suggestedMode(book: Book, incoming: Incoming): ImportMode {
  if (continuesBook(book, incoming)) return 'add';
  const held = netsOf(book.rows).get('');
  const repeats = [...(netsOf(incoming.rows).get('')?.keys() ?? [])].some((key) => held?.has(key));
  return repeats || knownAccounts(book, incoming).some(Boolean) ? 'accounts' : 'add';
}

const replacedAccounts = (book: Book, incoming: Incoming, mode: ImportMode): Set<string> =>
  new Set({ accounts: incoming.accounts, add: [], book: netsOf(book.rows).keys() }[mode]);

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

/**
 * The rows that an import removes. An earlier import's unread rows are removed with the last of its
 * positions.
 */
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
