import { addDays, type IsoDate } from '../calendar/iso-date.ts';
import { contractsOf } from '../contracts/instrument.ts';
import type { Decimal } from '../decimal.ts';
import { contractsIn, datesThrough, type Market } from '../market/market.ts';
import type { Snapshot } from '../valuation/snapshot.ts';
import { bookDay } from './book-day.ts';
import type { BookEntry } from './book-entry.ts';
import { bookPositions } from './book-positions.ts';
import { bookValue } from './book-value.ts';
import type { ExpiryInputs } from './final-prices.ts';
import { bookOn } from './held-book.ts';

const MOST_DAYS = 250;
/** Undated rows have been held all along, so their history needs some start. */
const UNDATED_CALENDAR_DAYS = 90;

export interface DayProfit {
  readonly date: IsoDate;
  readonly profit: Decimal;
  readonly realised: Decimal;
}

/** The days with prices for any of the book's commodities, from its first trade through `today`. */
export function historyDays(rows: readonly BookEntry[], market: Market, today: IsoDate): IsoDate[] {
  const undatedStart = addDays(today, -UNDATED_CALENDAR_DAYS);
  const start = rows
    .map(({ traded }) => traded ?? undatedStart)
    .reduce((first, day) => (day < first ? day : first), today);
  const instruments = [...new Set(rows.map(({ instrument }) => instrument))];
  const commodities = new Set(instruments.flatMap(contractsOf).map(({ commodity }) => commodity));
  const days = [...commodities]
    .flatMap((commodity) => contractsIn(market, commodity))
    .flatMap((contract) => datesThrough(market, contract, today).slice(-MOST_DAYS));
  return [...new Set(days)]
    .filter((day) => day >= start)
    .sort()
    .slice(-MOST_DAYS);
}

/** The book's total profit on a snapshot's day. It is undefined unless every open position has a price that day. */
export function profitOn(
  rows: readonly BookEntry[],
  snapshot: Snapshot,
  inputs: ExpiryInputs,
): DayProfit | undefined {
  const positions = bookPositions(bookOn(rows, snapshot.date, inputs).ledgers);
  const day = bookDay(snapshot, positions);
  const { valued, omitted, profit, realised } = bookValue(day, positions);
  const isWhole =
    omitted.length === 0 && valued.every(({ instrument }) => day.isPriced(instrument));
  return isWhole && profit ? { date: snapshot.date, profit, realised } : undefined;
}
