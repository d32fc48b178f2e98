import * as v from 'valibot';
import type { BookEntry } from '../../engine/book/book-entry.ts';
import type { ConfirmedSettlement } from '../../engine/book/settlements.ts';
import { type IsoDate, parseIsoDate } from '../../engine/calendar/iso-date.ts';
import { memoize } from '../../engine/collections.ts';
import { parseContractId } from '../../engine/contracts/contract.ts';
import { keyOf } from '../../engine/contracts/instrument.ts';
import { isCabinet, priceText } from '../../engine/contracts/premium.ts';
import { Decimal } from '../../engine/decimal.ts';
import { describePrice } from '../prices/impossible-prices.ts';
import { PRICE_PATTERN } from '../prices/price-text.ts';
import type { Format, Repaired } from '../storage/restore.ts';
import { type PackedPosition, packPosition, unpackPosition } from './packed-position.ts';

export interface BookRow extends BookEntry {
  readonly id: string;
}

export const isBookRow = (entry: BookEntry): entry is BookRow => entry.id !== undefined;

/** A row of a file, or of storage, that could not be read. While there is one, the limit check is incomplete. */
export interface UnreadRow {
  readonly id: string;
  readonly where: string;
  readonly message: string;
}

export interface Book {
  readonly rows: readonly BookRow[];
  readonly unread: readonly UnreadRow[];
  readonly settlements: readonly ConfirmedSettlement[];
}

export type StoredRow = readonly [id: string, ...PackedPosition, entered: IsoDate | 'unknown'];

export const packRow = (row: BookRow): StoredRow => [
  row.id,
  ...packPosition(row),
  row.entered ?? 'unknown',
];

export const unpackRow = ([id, account, key, lots, price, delta, traded, entered]: StoredRow) => ({
  ...unpackPosition([account, key, lots, price, delta, traded]),
  id,
  entered,
});

const isDate = memoize((text: unknown) => typeof text === 'string' && parseIsoDate(text).ok);
const DATE = v.custom<IsoDate>(isDate);

const ROW = v.strictTuple([
  v.string(),
  v.string(),
  v.string(),
  v.pipe(v.number(), v.safeInteger()),
  v.nullable(v.pipe(v.string(), v.regex(new RegExp(`^${PRICE_PATTERN}$`)))),
  v.nullable(v.number()),
  v.nullable(DATE),
  v.union([DATE, v.literal('unknown')]),
]);

const UNREAD = v.object({ id: v.string(), where: v.string(), message: v.string() });

const FUTURES_PRICE = v.pipe(
  v.string(),
  v.regex(/^\d+(\.\d+)?$/),
  v.transform((text) => new Decimal(text)),
);

const SETTLEMENT = v.strictTuple([v.string(), DATE, FUTURES_PRICE, v.nullable(FUTURES_PRICE)]);

/** The message holds all that was stored, so that the user can enter the row again. */
function damagedRow(stored: unknown, index: number): UnreadRow {
  const text = JSON.stringify(stored);
  return {
    id: `damaged ${index} ${text}`,
    where: `Your saved book, row ${index + 1}`,
    message: `The row is damaged. It was saved as ${text}.`,
  };
}

function readRow(stored: unknown): BookRow | undefined {
  try {
    return unpackRow(v.parse(ROW, stored));
  } catch {
    return undefined;
  }
}

/** A damaged confirmation is dropped, and the book then asks for that settlement again. */
function readSettlement(stored: unknown): ConfirmedSettlement[] {
  const parsed = v.safeParse(SETTLEMENT, stored);
  if (!parsed.success) return [];
  const [id, date, price, replaces] = parsed.output;
  const contract = parseContractId(id);
  return contract.ok
    ? [{ contract: contract.value, date, price, replaces: replaces ?? undefined }]
    : [];
}

/** Each row is read by itself, so that one damaged row does not lose the others. */
function readBook(stored: Record<keyof Book, unknown[]>): Book {
  const rows: BookRow[] = [];
  const unread = stored.unread.map((row, index) =>
    v.is(UNREAD, row) ? row : damagedRow(row, index),
  );
  for (const [index, cells] of stored.rows.entries()) {
    const row = readRow(cells);
    if (row) rows.push(row);
    else unread.push(damagedRow(cells, index));
  }
  return { rows, unread, settlements: stored.settlements.flatMap(readSettlement) };
}

const LIST = v.array(v.unknown());

/** Version 2 added the day of each trade, the day its row entered the book, and confirmed settlements. */
function withDates(data: unknown): unknown {
  const { rows, unread } = v.parse(v.object({ rows: LIST, unread: LIST }), data);
  return {
    rows: rows.map((row) => (v.is(LIST, row) ? [...row, null, 'unknown'] : row)),
    unread,
    settlements: [],
  };
}

/** A position with a negative futures price is kept, and its trade price becomes unknown. */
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
  empty: { rows: [], unread: [], settlements: [] },
  migrations: [withDates],
  schema: v.pipe(v.object({ rows: LIST, unread: LIST, settlements: LIST }), v.transform(readBook)),
  repair: withoutNegativeFuturesPrices,
  encode: ({ rows, unread, settlements }) => ({
    rows: rows.map(packRow),
    unread,
    settlements: settlements.map(({ contract, date, price, replaces }) => [
      contract.id,
      date,
      price.toFixed(),
      replaces?.toFixed() ?? null,
    ]),
  }),
};
