import { countOf } from '../../engine/notation/numbers.ts';
import { fail, mapResult, type Result } from '../../engine/result.ts';
import { isClassText, LARGEST_CLASS, readClassFile } from '../library/class-file.ts';
import { addViews } from '../library/library-edits.ts';
import type { ViewContents } from '../library/library-format.ts';
import { setReceivedClass, useReceivedClass } from '../library/received-class.ts';
import { readClassLink } from '../link/class-link.ts';
import { newId } from '../storage/new-id.ts';
import { announce } from '../toasts.ts';
import { resumedView } from './return-to.ts';
import { openView } from './saved-views.ts';
import { currentAddress, editView, goTo, useLink } from './view-store.ts';

function openClass(contents: readonly ViewContents[], move: typeof goTo): void {
  const views = contents.map((view) => ({ ...view, id: newId() }));
  const returnTo = useReceivedClass.getState()?.returnTo ?? currentAddress();
  setReceivedClass({ views, returnTo });
  if (views[0]) openView(views[0], { presenting: true, move });
}

/** The browser has already made a history entry for the link, so the first view takes that entry. */
export async function openClassLink(link: string): Promise<void> {
  const views = await readClassLink(link);
  if (views.ok) openClass(views.value, editView);
  else useLink.setState({ problems: [views.error] });
}

export const isClassFile = async (file: File): Promise<boolean> =>
  isClassText(await file.slice(0, 100).text());

export async function openClassFile(file: File): Promise<Result<void>> {
  if (file.size > LARGEST_CLASS) return fail('The file is over the limit of 10 MB for a class.');
  return mapResult(readClassFile(await file.text()), (views) => openClass(views, goTo));
}

/** Returns to what the tab showed before the class. */
export function closeClass(): void {
  const received = useReceivedClass.getState();
  if (!received) return;
  goTo({ ...resumedView(received.returnTo), presenting: false });
  setReceivedClass(undefined);
  announce('Closed the class.', () => setReceivedClass(received));
}

/** Adds the class after the recipient's own saved views. A view that they already have is skipped. */
export function keepClass(): void {
  const { added, undo } = addViews(useReceivedClass.getState()?.views ?? []);
  if (added === 0) announce('You have already saved every view of this class.');
  else announce(`Added ${countOf(added, 'view')} to your saved views, under Share.`, undo);
}
