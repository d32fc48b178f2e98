// What an import would do to the book. Both sides are taken as they are held on the trade date, so a
// statement is compared with what the trades and their expiries have left, and not with their sum.

import { realisedIn } from '../../engine/book/book-positions.ts';
import type { ExpiryInputs } from '../../engine/book/final-prices.ts';
import { bookOn, type HeldBook } from '../../engine/book/held-book.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { groupBy } from '../../engine/collections.ts';
import { type Instrument, keyOfShared } from '../../engine/contracts/instrument.ts';
import { isExpired } from '../../engine/contracts/last-days.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { priceText } from '../../engine/contracts/premium.ts';
import type { Decimal } from '../../engine/decimal.ts';
import type { Book } from './book-format.ts';
import { afterImport, type ImportMode, type Incoming, replacedBy } from './import-plan.ts';

/** The net lots of one instrument in one account, before and after an import. */
export interface NetChange {
  readonly account: string;
  readonly instrument: Instrument;
  readonly before: number;
  readonly after: number;
}

export interface ImportEffect {
  readonly changes: readonly NetChange[];
  /** The realised profit of the accounts that the import touches. */
  readonly realised: { readonly before: Decimal; readonly after: Decimal };
  /** How many dated trades would leave the book, because the files replace them and lack them. */
  readonly tradesLost: number;
  /** How many of the files' trades would be in the book twice. */
  readonly tradesRepeated: number;
}

function netChanges(before: HeldBook, after: HeldBook): NetChange[] {
  const changes = new Map<string, NetChange>();
  function enter({ ledgers, date }: HeldBook, side: 'before' | 'after') {
    for (const { account, instrument, quantity } of ledgers) {
      if (quantity === 0 || isExpired(instrument, date)) continue;
      const key = `${account}\n${keyOfShared(instrument)}`;
      const known = changes.get(key) ?? { account, instrument, before: 0, after: 0 };
      changes.set(key, { ...known, [side]: quantity });
    }
  }
  enter(after, 'after');
  enter(before, 'before');
  return [...changes.values()];
}

function tradeKey({ account, instrument, quantity, price, traded }: Position): string {
  const paid = price && priceText(price);
  return [account, keyOfShared(instrument), quantity, paid, traded].join('\n');
}

const datedAmong = (rows: readonly Position[]) => rows.filter(({ traded }) => traded);

/** How many dated trades two lists share. A trade in one list matches at most one in the other. */
function sharedTrades(some: readonly Position[], others: readonly Position[]): number {
  const alike = groupBy(datedAmong(others), tradeKey);
  return [...groupBy(datedAmong(some), tradeKey)].reduce(
    (count, [key, { length }]) => count + Math.min(length, alike.get(key)?.length ?? 0),
    0,
  );
}

export function importEffect(
  book: Book,
  incoming: Incoming,
  mode: ImportMode,
  date: IsoDate,
  inputs: ExpiryInputs,
): ImportEffect {
  const accounts = new Set(incoming.accounts);
  const isTouched = ({ account }: Position) => mode === 'book' || accounts.has(account);
  const before = bookOn(book.rows.filter(isTouched), date, inputs);
  const after = bookOn(afterImport(book, incoming, mode).rows.filter(isTouched), date, inputs);
  const replaced = replacedBy(book, incoming, mode).rows;
  return {
    changes: netChanges(before, after),
    realised: { before: realisedIn(before.ledgers), after: realisedIn(after.ledgers) },
    tradesLost: datedAmong(replaced).length - sharedTrades(replaced, incoming.rows),
    tradesRepeated: mode === 'add' ? sharedTrades(book.rows, incoming.rows) : 0,
  };
}
