import { documentValues, type DocumentValues } from './documents.ts';
import {
  announce,
  type Change,
  dismissToasts,
  remember,
  showToast,
  useChanges,
} from '../toasts.ts';
import { writeLink } from '../link/link.ts';
import { currentView, editView, goTo } from '../view/view-store.ts';
import type { View } from '../link/view.ts';

// Each change supplies its own undo. Redo is generic: it records what the undo altered in the
// documents and the view, and restores that if nothing else has altered it since.

interface Moment {
  readonly values: DocumentValues;
  readonly view: View;
}

interface Undone {
  readonly change: Change;
  readonly before: Moment;
  readonly after: Moment;
}

const now = (): Moment => ({ values: documentValues(), view: currentView() });

let undone: readonly Undone[] = [];

function setUndone(next: readonly Undone[]): void {
  undone = next;
  dismissToasts(({ offersRedo = false }) => offersRedo);
}

// After a new change, the changes that were undone can no longer be redone.
useChanges.subscribe((changes, earlier) => {
  const latest = changes.at(-1);
  if (latest && !earlier.includes(latest) && undone.length > 0) setUndone([]);
});

export function undo(change = useChanges.getState().at(-1)): void {
  if (!change) {
    announce('There is nothing to undo.');
    return;
  }
  const others = useChanges.getState().filter((other) => other !== change);
  useChanges.setState(others, true);
  dismissToasts((toast) => toast.change === change);
  const before = now();
  change.undo();
  // An undo that replaced later work announces a change of its own. The user undoes that instead of
  // redoing.
  if (useChanges.getState() !== others) return;
  setUndone([...undone, { change, before, after: now() }]);
  showToast({ message: `Undone: ${change.message}`, offersRedo: true });
}

/** The parts of `view` that differ in `other`. */
const differing = (view: View, other: View): Partial<View> =>
  Object.fromEntries(
    (Object.keys({ ...view, ...other }) as (keyof View)[])
      .filter((key) => view[key] !== other[key])
      .map((key) => [key, view[key]]),
  );

/** The documents that the undoing altered. */
const alteredBy = ({ before, after }: Undone) =>
  [...before.values.keys()].filter(
    (document) => before.values.get(document) !== after.values.get(document),
  );

/** Why it cannot be redone, if it cannot. */
function obstacleTo(undoing: Undone): string | undefined {
  const { before, after } = undoing;
  const view = currentView();
  const left = differing(after.view, before.view);
  const isAway = view.series !== after.view.series || view.date !== after.view.date;
  if (Object.keys(left).length > 0 && isAway)
    return 'To redo that, go back to the series and date where you undid it.';
  const isAltered =
    writeLink({ ...view, ...left }) !== writeLink(view) ||
    alteredBy(undoing).some((document) => document.value !== after.values.get(document));
  return isAltered ? 'That cannot be redone, since it would replace a later change.' : undefined;
}

export function redo(): void {
  const latest = undone.at(-1);
  const obstacle = latest ? obstacleTo(latest) : 'There is nothing to redo.';
  if (obstacle) announce(obstacle);
  if (!latest || obstacle) return;

  const { change, before, after } = latest;
  for (const document of alteredBy(latest)) {
    // When this edit is applied to the stored document, it does nothing if another tab has changed
    // that.
    document.edit((value) =>
      value === after.values.get(document) ? before.values.get(document) : value,
    );
  }
  const parts = differing(before.view, after.view);
  (parts.series || parts.date || parts.screen ? goTo : editView)(parts);

  const rest = undone.slice(0, -1);
  showToast({
    message: `Redone: ${change.message}`,
    change: remember(change.message, change.undo),
  });
  setUndone(rest);
}
