import { isOver, type LimitRow } from '../../engine/limits/headroom.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { useBook } from '../../state/book/book-store.ts';
import { Badge, Hint } from '../../ui/text.tsx';

/** An unread row could hold anything, so a book with one is never called within its limits. */
export function Verdict({ rows }: { rows: readonly LimitRow[] }) {
  const { unread } = useBook();
  if (rows.some(isOver)) return <Badge tone="loss">Over a limit</Badge>;
  return unread.length > 0 ? <Badge>Incomplete</Badge> : <Badge tone="gain">Within limits</Badge>;
}

export function UnreadHint() {
  const { unread } = useBook();
  return (
    unread.length > 0 && (
      <Hint>
        This leaves out {countOf(unread.length, 'row')} of your book that could not be read.
      </Hint>
    )
  );
}
