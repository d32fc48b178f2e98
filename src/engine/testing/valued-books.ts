import { bookDay } from '../book/book-day.ts';
import { bookValue } from '../book/book-value.ts';
import { netPositions } from '../valuation/net-positions.ts';

export function valuedBook(positions, snapshot, options) {
  const nets = netPositions(positions);
  const day = bookDay(snapshot, nets, options);
  return { day, ...bookValue(day, nets) };
}
