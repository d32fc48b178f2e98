import { dismissToasts, type Toast as Message, useSpoken, useToasts } from '../state/toasts.ts';
import { redo, undo } from '../state/workspace/undo.ts';
import { Toast } from '../ui/toast.tsx';

function actionOf({ change, offersRedo }: Message) {
  if (change) return { label: 'Undo', run: () => undo(change) };
  return offersRedo ? { label: 'Redo', run: redo } : undefined;
}

/** The `key` makes a screen reader announce a message again even if its words have not changed. */
export function Spoken() {
  const { id, words } = useSpoken();
  return (
    <div className="visually-hidden" aria-live="polite">
      <span key={id}>{words}</span>
    </div>
  );
}

/** One toast, which tells everything that the latest action did. */
export function Toasts() {
  const messages = useToasts();
  // The change itself is told first, and then any remarks on it.
  const changes = messages.filter(actionOf);
  const remarks = messages.filter((message) => !changes.includes(message));
  const latest = changes.at(-1) ?? remarks.at(-1);
  return (
    <div role="log" aria-label="Messages">
      {latest && (
        <Toast
          key={latest.id}
          message={[...changes, ...remarks].map(({ message }) => message).join(' ')}
          action={actionOf(latest)}
          onDismiss={() => dismissToasts(() => true)}
        />
      )}
    </div>
  );
}
