import { type BookCheck, type CheckedRow, verdictOf } from '../../engine/limits/check-book.ts';
import { isOver } from '../../engine/limits/headroom.ts';
import { doubtNotes } from '../../engine/limits/limit-working.ts';
import { hasUnknownOutcome } from '../../engine/limits/lines.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { useBook } from '../../state/book/book-store.ts';
import { useIsExerciseInQuestion } from '../../state/derived/book.ts';
import { writePositions } from '../../state/derived/notation.ts';
import { openDialog } from '../../state/dialogs.ts';
import { useIsSavedWorkMissing } from '../../state/storage/storage-status.ts';
import { goTo } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { Badge, Hint } from '../../ui/text.tsx';

/**
 * An unread row could hold anything, and an exercise in question could be counted twice or not at
 * all. A book with either is never called within its limits.
 */
export function Verdict({ rows }: { rows: readonly CheckedRow[] }) {
  const { unread } = useBook();
  const isWhole = !useIsExerciseInQuestion() && unread.length === 0;
  const verdict = verdictOf(rows);
  if (useIsSavedWorkMissing()) return <Badge>Not checked</Badge>;
  if (verdict === 'over') return <Badge tone="loss">Over a limit</Badge>;
  if (verdict === 'within' && isWhole) return <Badge tone="gain">Within limits</Badge>;
  return (
    <>
      {rows.some(isOver) && <Badge tone="loss">May be over</Badge>}
      <Badge>Incomplete</Badge>
    </>
  );
}

/** Why a check is incomplete, where its deltas or an unknown outcome are the reason. */
export function DoubtHint({ check: { lines, rows } }: { check: BookCheck }) {
  const isInQuestion = useIsExerciseInQuestion();
  if (verdictOf(rows) !== 'incomplete' && !isInQuestion) return null;
  const notes = doubtNotes(lines);
  const unknown = lines.filter(hasUnknownOutcome);
  return (
    <>
      {notes.length > 0 && (
        <Hint>
          {notes.join(' ')}{' '}
          <Button look="link" className="screen-only" onClick={() => openDialog('prices')}>
            Use my prices
          </Button>
        </Hint>
      )}
      {unknown.length > 0 && (
        <Hint>
          This leaves out any futures from the expiry of {writePositions(unknown)}.{' '}
          <Button look="link" className="screen-only" onClick={() => goTo({ screen: 'book' })}>
            Enter the outcome in the book
          </Button>
        </Hint>
      )}
    </>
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
