import { useMemo } from 'react';
import { formatDate } from '../../engine/calendar/date-names.ts';
import { countOf, formatNumber } from '../../engine/notation/numbers.ts';
import { dismissUnread, removeRows } from '../../state/book/book-edits.ts';
import { useBook } from '../../state/book/book-store.ts';
import { useCountedRows } from '../../state/book/counted-rows.ts';
import { isExample } from '../../state/book/example.ts';
import { useHeldBook } from '../../state/derived/book.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { ExpiryNotices } from './expiry-notices.tsx';

const MOST_LISTED = 5;

/** Warnings about rows that are unread, expired, about to expire or left out of the totals. */
export function BookNotices() {
  const { rows, unread } = useBook();
  const counted = useCountedRows();
  const { later, date } = useHeldBook();
  const examples = useMemo(() => rows.filter(isExample), [rows]);

  return (
    <>
      {unread.length > 0 && (
        <Notice
          tone="error"
          actions={
            <Button
              onClick={() =>
                dismissUnread(unread, `Dismissed ${countOf(unread.length, 'unread row')}.`)
              }
            >
              {unread.length > 1 ? 'Dismiss all' : 'Dismiss'}
            </Button>
          }
        >
          The book is incomplete: {countOf(unread.length, 'row')} could not be read. Add{' '}
          {unread.length > 1 ? 'them' : 'it'} to the book yourself, and then dismiss this notice.
          <ul>
            {unread.slice(0, MOST_LISTED).map(({ id, where, message }) => (
              <li key={id}>
                {where}: {message}
              </li>
            ))}
            {unread.length > MOST_LISTED && (
              <li>And {formatNumber(unread.length - MOST_LISTED)} more.</li>
            )}
          </ul>
        </Notice>
      )}
      {examples.length > 0 && (
        <Notice
          actions={
            <Button onClick={() => removeRows(examples, 'Removed the example book.')}>
              Remove the example
            </Button>
          }
        >
          {examples.length === rows.length
            ? 'This is a made-up example book: a country elevator’s hedges.'
            : 'Your book includes the made-up example.'}
        </Notice>
      )}
      <ExpiryNotices />
      {later.length > 0 && (
        <Notice>
          Not counted yet: {countOf(later.length, 'trade')} made after the trade date,{' '}
          {formatDate(date)}.
        </Notice>
      )}
      {counted.length < rows.length && (
        <Notice>
          Not counted: {countOf(rows.length - counted.length, 'row')} in accounts that you left out.
        </Notice>
      )}
    </>
  );
}
