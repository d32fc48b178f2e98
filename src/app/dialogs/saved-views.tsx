import { ArrowDown, ArrowUp, Presentation, X } from 'lucide-react';
import { closeDialog } from '../../state/dialogs.ts';
import { removeFromLibrary, saveToLibrary } from '../../state/library/library-edits.ts';
import { useLibrary } from '../../state/library/library-store.ts';
import { moveView, openView, type SavedView } from '../../state/view/saved-views.ts';
import { Button } from '../../ui/button.tsx';
import { NameForm } from '../../ui/fields/name-form.tsx';
import { Cluster, Stack } from '../../ui/layout.tsx';
import { Hint } from '../../ui/text.tsx';
import styles from './saved-views.module.css';

interface SavedViewsProps {
  /** The link of the view as it stands, and a name for it. */
  readonly link: string;
  readonly suggestion: string;
}

function open(view: SavedView, presenting?: boolean): void {
  closeDialog();
  openView(view, presenting);
}

export function SavedViews({ link, suggestion }: SavedViewsProps) {
  const views = useLibrary('views');
  const [first] = views;
  return (
    <Stack tight className={styles.views}>
      <h3>Saved views</h3>
      <Hint>
        Save views in the order of a class or a talk. While you present, the arrow keys or a clicker
        step through them.
      </Hint>
      <Cluster apart fields>
        <NameForm
          label="Save this view as"
          suggestion={suggestion}
          onSave={(name) => saveToLibrary('views', { name, link })}
        />
        {first && (
          <Button onClick={() => open(first, true)}>
            <Presentation /> Present from the first
          </Button>
        )}
      </Cluster>
      {first && (
        <ol aria-label="Saved views">
          {views.map((view, index) => (
            <li key={view.id}>
              <Button look="item" onClick={() => open(view)}>
                {view.name}
              </Button>
              {/* A disabled button would drop the focus of someone who moves a view by keyboard. */}
              <Button
                look="quiet"
                label={`Move ${view.name} up`}
                aria-disabled={index === 0}
                onClick={() => moveView(view.id, -1)}
              >
                <ArrowUp />
              </Button>
              <Button
                look="quiet"
                label={`Move ${view.name} down`}
                aria-disabled={index === views.length - 1}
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
            </li>
          ))}
        </ol>
      )}
    </Stack>
  );
}
