import { useEffect } from 'react';
import { openDialog, useDialog } from '../state/dialogs.ts';
import { recheckStorage } from '../state/storage/database.ts';
import { hasUnsavedWork } from '../state/storage/exchange.ts';
import { announce } from '../state/toasts.ts';
import { currentView, editView } from '../state/view/view-store.ts';
import { redo, undo } from '../state/workspace/undo.ts';
import { pastedFile } from '../ui/transfer/pasted-file.ts';

const isTyping = (target: EventTarget | null): boolean =>
  target instanceof Element && target.matches('input:not([type=range], [type=checkbox]), textarea');

/** Gives false for a file that is not a class. */
async function openIfClass(file: File): Promise<boolean> {
  const { isClassFile, openClassFile } = await import('../state/view/open-class.ts');
  if (!(await isClassFile(file))) return false;
  const opened = await openClassFile(file);
  if (!opened.ok) announce(`${file.name} could not be opened. ${opened.error}`);
  return true;
}

async function takeIn(files: readonly File[]): Promise<void> {
  const [first] = files;
  if (!first || useDialog.getState().open) return;
  if (files.length === 1 && first.name.endsWith('.json') && (await openIfClass(first))) return;
  const { screen } = currentView();
  openDialog(screen === 'book' || screen === 'limits' ? 'positions' : 'prices', files);
}

function onPaste(event: ClipboardEvent): void {
  const { target, clipboardData, defaultPrevented } = event;
  const text = clipboardData?.getData('text/plain') ?? '';
  // Text of several lines is a table to import, even if the focus is in a one-line field.
  if (defaultPrevented || target instanceof HTMLTextAreaElement || !text.trim().includes('\n'))
    return;
  event.preventDefault();
  void takeIn([pastedFile(text)]);
}

/** The browser would otherwise leave the app to show the file. */
function onDrop(event: DragEvent): void {
  if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  if (event.type === 'drop') void takeIn([...event.dataTransfer.files]);
}

function onUndoKey(event: KeyboardEvent): void {
  const { ctrlKey, metaKey, shiftKey, altKey, repeat, target } = event;
  if (!(ctrlKey || metaKey) || altKey || repeat || isTyping(target)) return;
  const key = event.key.toLowerCase();
  if (key !== 'z' && !(key === 'y' && ctrlKey)) return;
  // The browser would otherwise undo the typing in the field that was used last.
  event.preventDefault();
  if (key === 'y' || shiftKey) redo();
  else undo();
}

function onEscape(event: KeyboardEvent): void {
  if (isTyping(event.target)) return;
  const closesSomething = document.querySelector(':popover-open, dialog[open]');
  if (event.key === 'Escape' && currentView().presenting && !closesSomething)
    editView({ presenting: false });
}

/** The browser then asks whether to leave. */
function onBeforeUnload(event: BeforeUnloadEvent): void {
  if (hasUnsavedWork()) event.preventDefault();
}

/** A hidden tab may have been frozen, and so have missed what happened to storage. */
function onVisibilityChange(): void {
  if (!document.hidden) recheckStorage();
}

/** What works anywhere on the page: pasting a table, dropping a file, undo, Escape and leaving. */
export function usePageEvents(): void {
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('paste', onPaste, { signal });
    addEventListener('dragover', onDrop, { signal });
    addEventListener('drop', onDrop, { signal });
    addEventListener('keydown', onUndoKey, { signal });
    addEventListener('keydown', onEscape, { signal });
    addEventListener('beforeunload', onBeforeUnload, { signal });
    document.addEventListener('visibilitychange', onVisibilityChange, { signal });
    return () => listening.abort();
  }, []);
}
