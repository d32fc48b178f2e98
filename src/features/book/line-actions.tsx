import { Pencil, Trash2 } from 'lucide-react';
import type { BookLine } from '../../engine/book/book-lines.ts';
import { writeInstrument } from '../../state/derived/notation.ts';
import { Button } from '../../ui/button.tsx';
import styles from './book.module.css';
import { removeWithMessage } from './rows-dialog.tsx';
import { bookRowsOf, isOfDraft } from './table-lines.ts';

interface LineActionsProps {
  readonly line: BookLine;
  readonly onClose: () => void;
  readonly onEdit: () => void;
}

export function LineActions({ line, onClose, onEdit }: LineActionsProps) {
  if (isOfDraft(line)) return null;
  const { instrument, trades } = line.position;
  const name = writeInstrument(instrument);
  // A line that comes from a futures spread or an expiry has no Remove, which would change other lines too.
  const standsAlone = trades.every(({ entry }) => entry?.instrument.kind === instrument.kind);
  return (
    <span className={styles.actions}>
      {line.ledgers.some(({ quantity }) => quantity !== 0) && (
        <Button look="link" aria-label={`Close ${name}`} onClick={onClose}>
          Close
        </Button>
      )}
      {trades.some(({ entry }) => entry) && (
        <Button look="quiet" label={`Edit ${name}`} onClick={onEdit}>
          <Pencil />
        </Button>
      )}
      {standsAlone && (
        <span className={styles.wideOnly}>
          <Button
            look="quiet"
            label={`Remove ${name}`}
            onClick={() => removeWithMessage(bookRowsOf(line))}
          >
            <Trash2 />
          </Button>
        </span>
      )}
    </span>
  );
}
