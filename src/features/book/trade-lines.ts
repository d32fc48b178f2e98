import type { BookEntry } from '../../engine/book/book-entry.ts';
import type { Expired, ExpiryEvent, HeldBook } from '../../engine/book/held-book.ts';
import { byText } from '../../engine/collections.ts';
import { keyOfShared } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { instrumentCells } from '../../files/market/market-table.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import type { BookRow } from '../../state/book/book-format.ts';

/** A row of the book, or one of the trades that an expiry made. */
export interface TradeLine extends Position {
  readonly key: string;
  readonly realised?: Decimal;
  /** A label for an expiry, or for a trade that does not count yet. */
  readonly note?: string;
  /** What the user opens to correct it. */
  readonly source: BookRow | Expired;
}

export const FATE_NAMES: Record<ExpiryEvent['fate'], string> = {
  exercised: 'Exercised',
  assigned: 'Assigned',
  cash: 'Cash settled',
  abandoned: 'Abandoned',
  lapsed: 'Lapsed',
  closed: 'Expired',
};

/** The profit that each row has realised. A futures spread's is the sum of its two legs'. */
function realisedByRow({ ledgers }: HeldBook): Map<BookEntry, Decimal> {
  const amounts = new Map<BookEntry, Decimal>();
  for (const { entry, realised } of ledgers.flatMap(({ trades }) => trades))
    if (entry && realised) amounts.set(entry, amounts.get(entry)?.plus(realised) ?? realised);
  return amounts;
}

const keyOfExpired = ({ account, instrument }: Expired): string =>
  `${account}\n${keyOfShared(instrument)}`;

function expiryLines(source: ExpiryEvent): TradeLine[] {
  const key = keyOfExpired(source);
  const origin = source.fate === 'assigned' ? 'From assignment' : 'From exercise';
  return [
    { ...source.closing, key, note: FATE_NAMES[source.fate], source },
    ...source.futures.map((trade, leg) => ({
      ...trade,
      key: `${key} ${leg}`,
      note: origin,
      source,
    })),
  ];
}

function undecidedLine(source: Expired): TradeLine {
  const { account, instrument, quantity, final } = source;
  const key = keyOfExpired(source);
  const closing = { account, instrument, quantity: -quantity, traded: final.date };
  return { ...closing, key, note: 'Outcome unknown', source };
}

/** Every row and every expiry, the latest first. Rows without a day come last. */
export function tradeLines(rows: readonly BookRow[], held: HeldBook): TradeLine[] {
  const realised = realisedByRow(held);
  const later = new Set(held.later);
  const ofRows = rows.map((row) => ({
    ...row,
    key: row.id,
    realised: realised.get(row),
    note: later.has(row) ? 'Not yet counted' : undefined,
    source: row,
  }));
  // Within a day the expiries came last, so they are listed first.
  return [
    ...held.undecided.map(undecidedLine),
    ...held.expiries.flatMap(expiryLines),
    ...ofRows.reverse(),
  ].sort((a, b) => byText(b.traded ?? '', a.traded ?? ''));
}

/** Its columns differ from a file of positions, since its expiries must never be imported as rows. */
export const tradesTable = (lines: readonly TradeLine[]): OutputTable => ({
  header: ['day', 'account', 'instrument', 'right', 'strike', 'booked', 'at', 'realised', 'note'],
  rows: lines.map(({ traded, account, instrument, quantity, price, realised, note }) => [
    traded,
    account,
    ...instrumentCells(instrument),
    quantity,
    price,
    realised,
    note,
  ]),
});
