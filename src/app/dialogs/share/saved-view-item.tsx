import { ArrowDown, ArrowUp, Pencil, X } from 'lucide-react';
import { useRef, useState } from 'react';
import { changeView, moveView, removeFromLibrary } from '../../../state/library/library-edits.ts';
import type { SavedView } from '../../../state/library/library-format.ts';
import { Button } from '../../../ui/button.tsx';
import { LONGEST_NAME } from '../../../ui/fields/name-form.tsx';
import { TextArea, TextInput } from '../../../ui/fields/text-input.tsx';
import { Cluster } from '../../../ui/layout.tsx';
import styles from './saved-views.module.css';

/** A longer note would push the view off a projector. */
const LONGEST_NOTE = 300;

function EditForm({ view, onDone }: { view: SavedView; onDone: () => void }) {
  const [name, setName] = useState(view.name);
  const [note, setNote] = useState(view.note ?? '');
  return (
    <form
      className={styles.form}
      onSubmit={(event) => {
        event.preventDefault();
        changeView(view, { name: name.trim() || view.name, note: note.trim() || undefined });
        onDone();
      }}
    >
      <TextInput label="Name" size={40} maxLength={LONGEST_NAME} value={name} onText={setName} />
      <TextArea
        label="Note, shown above the view when it is presented"
        autoFocus
        spellCheck
        rows={2}
        maxLength={LONGEST_NOTE}
        value={note}
        onText={setNote}
      />
      <Cluster>
        <Button type="submit">Save changes</Button>
        <Button look="quiet" onClick={onDone}>
          Cancel
        </Button>
      </Cluster>
    </form>
  );
}

interface SavedViewItemProps {
  readonly view: SavedView;
  readonly isFirst: boolean;
  readonly isLast: boolean;
  readonly onOpen: () => void;
}

export function SavedViewItem({ view, isFirst, isLast, onOpen }: SavedViewItemProps) {
  const [isEditing, setEditing] = useState(false);
  const editButton = useRef<HTMLButtonElement>(null);
  function stopEditing(): void {
    setEditing(false);
    editButton.current?.focus();
  }
  return (
    <li>
      <Button look="item" onClick={onOpen}>
        {view.name}
      </Button>
      <Button
        ref={editButton}
        look="quiet"
        label={`Edit the name and note of ${view.name}`}
        aria-expanded={isEditing}
        onClick={() => setEditing(!isEditing)}
      >
        <Pencil />
      </Button>
      {/* A disabled button would drop the focus of someone who moves a view by keyboard. */}
      <Button
        look="quiet"
        label={`Move ${view.name} up`}
        aria-disabled={isFirst}
        onClick={() => moveView(view.id, -1)}
      >
        <ArrowUp />
      </Button>
      <Button
        look="quiet"
        label={`Move ${view.name} down`}
        aria-disabled={isLast}
        onClick={() => moveView(view.id, 1)}
      >
        <ArrowDown />
      </Button>
      <Button
        look="quiet"
        label={`Remove ${view.name}`}
        onClick={() => removeFromLibrary('views', view)}
      >
        <X />
      </Button>
      {isEditing && <EditForm view={view} onDone={stopEditing} />}
      {!isEditing && view.note && <p className={styles.note}>{view.note}</p>}
    </li>
  );
}
