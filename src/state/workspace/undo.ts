import { DOCUMENTS } from './documents.ts';
import type { SavedDocument } from '../storage/saved-document.ts';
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

// Each change says how to undo itself. Redo needs no such help: it notes what the undoing altered
// in the documents and the view, and puts that back as long as nothing else has altered it since.

interface Moment {
  readonly values: readonly unknown[];
  readonly view: View;
}

interface Undone {
  readonly change: Change;
  readonly before: Moment;
  readonly after: Moment;
}

const ALL = Object.values(DOCUMENTS) as SavedDocument<unknown>[];

const now = (): Moment => ({ values: ALL.map(({ value }) => value), view: currentView() });

let undone: readonly Undone[] = [];

function setUndone(next: readonly Undone[]): void {
  undone = next;
  dismissToasts(({ offersRedo = false }) => offersRedo);
}

// A new change starts from what was undone, so there is no way forward again.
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
  // An undoing that replaced later work announces a change of its own, which is the way back.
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

/** Why it cannot be redone, if it cannot. */
function obstacleTo({ before, after }: Undone): string | undefined {
  const { values, view } = now();
  const left = differing(after.view, before.view);
  const isAway = view.series !== after.view.series || view.date !== after.view.date;
  if (Object.keys(left).length > 0 && isAway)
    return 'To redo that, go back to the series and date where you undid it.';
  const isAltered =
    writeLink({ ...view, ...left }) !== writeLink(view) ||
    after.values.some((value, index) => value !== before.values[index] && value !== values[index]);
  return isAltered ? 'That cannot be redone, since it would replace a later change.' : undefined;
}

export function redo(): void {
  const latest = undone.at(-1);
  const obstacle = latest ? obstacleTo(latest) : 'There is nothing to redo.';
  if (obstacle) announce(obstacle);
  if (!latest || obstacle) return;

  const { change, before, after } = latest;
  ALL.forEach((document, index) => {
    // The edit is applied again to what is stored, and gives way to another tab's change there.
    if (before.values[index] !== after.values[index])
      document.edit((value) => (value === after.values[index] ? before.values[index] : value));
  });
  const parts = differing(before.view, after.view);
  (parts.series || parts.date || parts.screen ? goTo : editView)(parts);

  const rest = undone.slice(0, -1);
  showToast({
    message: `Redone: ${change.message}`,
    change: remember(change.message, change.undo),
  });
  setUndone(rest);
}
