import { bookDay } from '../book/book-day.ts';
import { bookPositions } from '../book/book-positions.ts';
import { bookValue } from '../book/book-value.ts';
import { bookOn } from '../book/held-book.ts';
import { baseOf } from '../valuation/snapshot.ts';

export function valuedBook(rows, snapshot, options) {
  const { market, date } = baseOf(snapshot);
  const positions = bookPositions(bookOn(rows, date, { market }).ledgers);
  const day = bookDay(snapshot, positions, options);
  return { day, ...bookValue(day, positions) };
}
