import type { ReactNode } from 'react';
import { exampleBook } from '../../engine/book/example-book.ts';
import { addRows, asRows } from '../../state/book/book-edits.ts';
import { EXAMPLE_BATCH } from '../../state/book/example.ts';
import { useSnapshot } from '../../state/derived/snapshot.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { openDialog } from '../../state/dialogs.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Hint } from '../../ui/text.tsx';

interface NoBookProps {
  readonly title: string;
  readonly onAdd: () => void;
  /** What the screen would show of a book. */
  readonly children: ReactNode;
}

/** The three ways to start a book. */
export function NoBook({ title, onAdd, children }: NoBookProps) {
  const snapshot = useSnapshot();
  const asOf = useAsOf();
  const addExample = () =>
    addRows(
      asRows(exampleBook(snapshot, asOf), asOf.date, EXAMPLE_BATCH),
      'Added the example book.',
    );
  return (
    <Card title={title}>
      <p>{children}</p>
      <Cluster>
        <Button look="primary" onClick={() => openDialog('positions')}>
          Import positions
        </Button>
        <Button onClick={onAdd}>Add a position</Button>
        <Button onClick={addExample}>Try an example book</Button>
      </Cluster>
      <Hint>
        You can also paste a table or drop a statement here. Positions stay on this device.
      </Hint>
    </Card>
  );
}
