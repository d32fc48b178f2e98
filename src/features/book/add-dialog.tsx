import { useState } from 'react';
import { useBook } from '../../state/book/book-store.ts';
import { writePositions } from '../../state/derived/notation.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Hint } from '../../ui/text.tsx';
import { PositionForm } from './position-form.tsx';

/** It stays open, since positions are mostly typed several at a time. */
export function AddDialog({ onClose }: { onClose: () => void }) {
  const { rows } = useBook();
  const [countBefore] = useState(rows.length);
  const added = rows.slice(countBefore).reverse();
  return (
    <Dialog
      title="Add positions"
      onClose={onClose}
      footer={<Button onClick={onClose}>Done</Button>}
    >
      <PositionForm />
      <Hint>
        ZCH27 is a future, XCH27 a mini and OZCH27 a standard option. ZCH27-ZCK27 is the futures
        spread, or an option on it if you also give a call or put and a strike. Leave “Traded” empty
        for a position that you have held all along.
      </Hint>
      <p role="status">{added.length > 0 && `Added ${writePositions(added)}.`}</p>
    </Dialog>
  );
}
