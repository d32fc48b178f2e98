import { combined } from '../../engine/market/provenance.ts';
import { useBook } from '../../state/book/book-store.ts';
import { useBookCheck, useIsExerciseInQuestion } from '../../state/derived/book.ts';
import { tableExport, type TableExport } from '../../state/derived/exports.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { useIsSavedWorkMissing } from '../../state/storage/storage-status.ts';

/** Adds columns that say whether the check is complete, and which rules and prices it used. */
export function useBookExport(name: string): TableExport {
  const { date, edition } = useAsOf();
  const { lines } = useBookCheck();
  const { oldest, sources } = combined(lines.map(({ provenance }) => provenance));
  const { unread } = useBook();
  const isInQuestion = useIsExerciseInQuestion();
  const hasWholeBook = !useIsSavedWorkMissing() && unread.length === 0 && !isInQuestion;
  return tableExport(`${name}-${date}`, {
    trade_date: date,
    rules: edition,
    complete: hasWholeBook && lines.every(({ doubt }) => !doubt) ? 'yes' : 'no',
    sample_prices: sources.has('sample') ? 'yes' : 'no',
    oldest_price: oldest,
  });
}
