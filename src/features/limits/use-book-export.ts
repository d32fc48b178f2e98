import { useBook } from '../../state/book/book-store.ts';
import { useCountedLines } from '../../state/derived/book.ts';
import { tableExport, type TableExport } from '../../state/derived/exports.ts';
import { useAsOf } from '../../state/derived/terms.ts';

/** Every row says what the check rests on. */
export function useBookExport(name: string): TableExport {
  const { date, edition } = useAsOf();
  const lines = useCountedLines();
  const { unread } = useBook();
  return tableExport(`${name}-${date}`, {
    trade_date: date,
    rules: edition,
    complete: unread.length === 0 ? 'yes' : 'no',
    sample_prices: lines.some(({ fromSample }) => fromSample) ? 'yes' : 'no',
  });
}
