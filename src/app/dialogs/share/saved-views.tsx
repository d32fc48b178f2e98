import { FolderOpen, Presentation } from 'lucide-react';
import { useState } from 'react';
import { closeDialog } from '../../../state/dialogs.ts';
import { saveToLibrary } from '../../../state/library/library-edits.ts';
import type { SavedView } from '../../../state/library/library-format.ts';
import { useLibrary } from '../../../state/library/library-store.ts';
import { openClassFile } from '../../../state/view/open-class.ts';
import { openView } from '../../../state/view/saved-views.ts';
import { Button } from '../../../ui/button.tsx';
import { NameForm } from '../../../ui/fields/name-form.tsx';
import { Cluster } from '../../../ui/layout.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Hint } from '../../../ui/text.tsx';
import { FileButton } from '../../../ui/transfer/file-button.tsx';
import { SavedViewItem } from './saved-view-item.tsx';
import styles from './saved-views.module.css';
import { SendClass } from './send-class.tsx';

function open(view: SavedView, presenting?: boolean): void {
  closeDialog();
  openView(view, { presenting });
}

/** `current` is the view as it stands, with a name to suggest for it. */
export function SavedViews({ current }: { current: Omit<SavedView, 'id'> }) {
  const views = useLibrary('views');
  const [fileError, setFileError] = useState<string>();
  const [first] = views;

  async function openFile(file: File): Promise<void> {
    const opened = await openClassFile(file);
    if (opened.ok) closeDialog();
    else setFileError(`${file.name} could not be opened. ${opened.error}`);
  }

  return (
    <>
      <Hint>
        To prepare a class or a talk, set up each screen and save it here. While you present, the
        arrow keys or a clicker step through the views in this order.
      </Hint>
      <Cluster apart fields>
        <NameForm
          label="Save this view as"
          suggestion={current.name}
          onSave={(name) => saveToLibrary('views', { ...current, name })}
        />
        <Cluster>
          {first && (
            <Button onClick={() => open(first, true)}>
              <Presentation /> Present from the first
            </Button>
          )}
          <FileButton accept=".json" onFiles={([file]) => file && void openFile(file)}>
            <FolderOpen /> Open a class file
          </FileButton>
        </Cluster>
      </Cluster>
      {fileError && <Notice tone="error">{fileError}</Notice>}
      {first && (
        <>
          <ol className={styles.views} aria-label="Saved views">
            {views.map((view, index) => (
              <SavedViewItem
                key={view.id}
                view={view}
                isFirst={index === 0}
                isLast={index === views.length - 1}
                onOpen={() => open(view)}
              />
            ))}
          </ol>
          <SendClass views={views} />
        </>
      )}
    </>
  );
}
