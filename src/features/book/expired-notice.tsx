import { useMemo } from 'react';
import { leftByExpiry } from '../../engine/book/left-by-expiry.ts';
import { formatDate } from '../../engine/calendar/date-names.ts';
import { memoize } from '../../engine/collections.ts';
import { type Instrument, isOption } from '../../engine/contracts/instrument.ts';
import { expiredAmong, lastTradingDay } from '../../engine/contracts/last-days.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { asRows, editBook, removeRows, withoutIds } from '../../state/book/book-edits.ts';
import type { BookRow } from '../../state/book/book-format.ts';
import { useBook } from '../../state/book/book-store.ts';
import { EXAMPLE_BATCH, isExample } from '../../state/book/example.ts';
import { writePositions } from '../../state/derived/notation.ts';
import { useSnapshot } from '../../state/derived/snapshot.ts';
import { openDialog } from '../../state/dialogs.ts';
import { newId } from '../../state/storage/new-id.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';

export function ExpiredNotice() {
  const { rows } = useBook();
  const { date, market } = useSnapshot();
  const { expired, unknown, exercised } = useMemo(() => {
    // What one lot leaves tells how all the rows of that instrument ended.
    const leftByOne = memoize(
      (instrument: Instrument) =>
        leftByExpiry({ account: '', instrument, quantity: 1 }, market)?.length ?? 'unknown',
    );
    const gone = expiredAmong(rows, date);
    return {
      expired: gone,
      unknown: gone.filter(({ instrument }) => leftByOne(instrument) === 'unknown'),
      exercised: gone.filter(({ instrument }) => Number(leftByOne(instrument)) > 0),
    };
  }, [rows, date, market]);
  if (expired.length === 0) return null;

  function turnIntoFutures() {
    const futuresOf = (row: BookRow) =>
      asRows(
        leftByExpiry(row, market) ?? [],
        date,
        isExample(row) ? `${EXAMPLE_BATCH}-${newId()}` : undefined,
      );
    const futures = exercised.flatMap(futuresOf);
    editBook(
      (book) => ({ ...book, rows: withoutIds(book.rows, exercised).concat(futures) }),
      `Exercise left ${writePositions(futures)}.`,
    );
  }
  const remove = () =>
    removeRows(expired, `Removed ${countOf(expired.length, 'expired position')}.`);
  const missingDays = [
    ...new Set(unknown.map(({ instrument }) => lastTradingDay(instrument))),
  ].sort();

  const actions = (
    <>
      {exercised.length > 0 && <Button onClick={turnIntoFutures}>Turn into futures</Button>}
      {unknown.length > 0 && (
        <Button onClick={() => openDialog('prices')}>Import settlements</Button>
      )}
      <Button onClick={remove}>Remove expired</Button>
    </>
  );
  return (
    <Notice actions={actions}>
      Expired, and no longer counted: {writePositions(expired)}.{' '}
      {exercised.length > 0 &&
        `Automatic exercise left futures from ${countOf(exercised.length, 'position')}. `}
      {unknown.length > 0 &&
        `Whether exercise left futures depends on the settlements of ${missingDays.map(formatDate).join(', ')}.`}
      {exercised.length + unknown.length === 0 &&
        expired.some(({ instrument }) => isOption(instrument)) &&
        'Exercise left no futures.'}
    </Notice>
  );
}
