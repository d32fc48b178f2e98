import { type BookCheck, type CheckedRow, verdictOf } from '../../engine/limits/check-book.ts';
import { isOver } from '../../engine/limits/headroom.ts';
import { doubtNotes } from '../../engine/limits/limit-working.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { useBook } from '../../state/book/book-store.ts';
import { openDialog } from '../../state/dialogs.ts';
import { useIsSavedWorkMissing } from '../../state/storage/storage-status.ts';
import { Button } from '../../ui/button.tsx';
import { Badge, Hint } from '../../ui/text.tsx';

/** An unread row could hold anything, so a book with one is never called within its limits. */
export function Verdict({ rows }: { rows: readonly CheckedRow[] }) {
  const { unread } = useBook();
  const verdict = verdictOf(rows);
  if (useIsSavedWorkMissing()) return <Badge>Not checked</Badge>;
  if (verdict === 'over') return <Badge tone="loss">Over a limit</Badge>;
  if (verdict === 'within' && unread.length === 0) return <Badge tone="gain">Within limits</Badge>;
  return (
    <>
      {rows.some(isOver) && <Badge tone="loss">May be over</Badge>}
      <Badge>Incomplete</Badge>
    </>
  );
}

/** Why a check is incomplete, where its deltas are the reason. */
export function DoubtHint({ check: { lines, rows } }: { check: BookCheck }) {
  return (
    verdictOf(rows) === 'incomplete' && (
      <Hint>
        {doubtNotes(lines).join(' ')}{' '}
        <Button look="link" className="screen-only" onClick={() => openDialog('prices')}>
          Use my prices
        </Button>
      </Hint>
    )
  );
}

export function UnreadHint() {
  const { unread } = useBook();
  if (useIsSavedWorkMissing())
    return <Hint>This may leave out saved work that could not be opened.</Hint>;
  return (
    unread.length > 0 && (
      <Hint>
        This leaves out {countOf(unread.length, 'row')} of your book that could not be read.
      </Hint>
    )
  );
}
