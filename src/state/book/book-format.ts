import * as v from 'valibot';
import { memoize, memoizeWeakly } from '../../engine/collections.ts';
import { keyOf, keyOfShared } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { isCabinet, priceText } from '../../engine/contracts/premium.ts';
import { describePrice } from '../prices/impossible-prices.ts';
import { instrumentOfKey } from '../prices/packed-market.ts';
import { PRICE_PATTERN, storedPrice } from '../prices/price-text.ts';
import type { Format, Repaired } from '../storage/restore.ts';

export interface BookRow extends Position {
  readonly id: string;
}

/** A row of a file that could not be read. While there is one, the limit check is incomplete. */
export interface UnreadRow {
  readonly id: string;
  readonly where: string;
  readonly message: string;
}

export interface Book {
  readonly rows: readonly BookRow[];
  readonly unread: readonly UnreadRow[];
}

export type PackedPosition = readonly [
  account: string,
  key: string,
  quantity: number,
  price: string | null,
  delta: number | null,
];

const textOfShared = memoizeWeakly(priceText);
const priceOfText = memoize(storedPrice);

export const packPosition = ({
  account,
  instrument,
  quantity,
  price,
  delta,
}: Position): PackedPosition => [
  account,
  keyOfShared(instrument),
  quantity,
  price ? textOfShared(price) : null,
  delta ?? null,
];

export const unpackRow = (
  id: string,
  [account, key, quantity, price, delta]: PackedPosition,
): BookRow => ({
  id,
  account,
  instrument: instrumentOfKey(key),
  quantity,
  price: price === null ? undefined : priceOfText(price),
  delta: delta ?? undefined,
});

type StoredRow = readonly [id: string, ...PackedPosition];

const PRICE = new RegExp(`^${PRICE_PATTERN}$`);

/** By hand, since a schema for each cell would hold up the page when the book is large. */
function isStoredRow(row: unknown): row is StoredRow {
  if (!Array.isArray(row)) return false;
  const [id, account, key, quantity, price, delta] = row as unknown[];
  return (
    [id, account, key].every((cell) => typeof cell === 'string') &&
    Number.isSafeInteger(quantity) &&
    (price === null || (typeof price === 'string' && PRICE.test(price))) &&
    (delta === null || Number.isFinite(delta))
  );
}

const ROWS = v.pipe(
  v.custom<StoredRow[]>((rows) => Array.isArray(rows) && rows.every(isStoredRow)),
  v.transform((rows) => rows.map(([id, ...position]) => unpackRow(id, position))),
);

/** Such a position still counts, as one whose trade price is unknown. */
function withoutNegativeFuturesPrices(book: Book): Repaired<Book> {
  const leftOut: string[] = [];
  const rows = book.rows.map((row) => {
    const { instrument, price } = row;
    if (instrument.kind !== 'futures' || !price || (!isCabinet(price) && price.gte(0))) return row;
    leftOut.push(`the trade price of ${describePrice(keyOf(instrument), priceText(price))}`);
    return { ...row, price: undefined };
  });
  return { value: { ...book, rows }, leftOut };
}

export const BOOK_FORMAT: Format<Book> = {
  name: 'book',
  description: 'your book',
  empty: { rows: [], unread: [] },
  migrations: [],
  schema: v.object({
    rows: ROWS,
    unread: v.array(v.object({ id: v.string(), where: v.string(), message: v.string() })),
  }),
  repair: withoutNegativeFuturesPrices,
  encode: ({ rows, unread }) => ({
    rows: rows.map((row) => [row.id, ...packPosition(row)]),
    unread,
  }),
};
