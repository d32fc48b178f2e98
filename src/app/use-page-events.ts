import { useEffect } from 'react';
import { openDialog, useDialog } from '../state/dialogs.ts';
import { undoLatest } from '../state/toasts.ts';
import { currentView, editView } from '../state/view/view-store.ts';
import { pastedFile } from '../ui/transfer/pasted-file.ts';

const isTyping = (target: EventTarget | null): boolean =>
  target instanceof Element && target.matches('input:not([type=range], [type=checkbox]), textarea');

function takeIn(files: readonly File[]): void {
  if (files.length === 0 || useDialog.getState().open) return;
  openDialog(currentView().screen === 'limits' ? 'positions' : 'prices', files);
}

function onPaste(event: ClipboardEvent): void {
  const { target, clipboardData, defaultPrevented } = event;
  const text = clipboardData?.getData('text/plain') ?? '';
  // A field takes one value. A table is meant for the page, wherever the focus happens to be.
  if (defaultPrevented || target instanceof HTMLTextAreaElement || !text.trim().includes('\n'))
    return;
  event.preventDefault();
  takeIn([pastedFile(text)]);
}

/** The browser would otherwise leave the app to show the file. */
function onDrop(event: DragEvent): void {
  if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  if (event.type === 'drop') takeIn([...event.dataTransfer.files]);
}

function onKeyDown(event: KeyboardEvent): void {
  if (isTyping(event.target)) return;
  if (event.key === 'z' && !event.repeat && !event.shiftKey && (event.ctrlKey || event.metaKey))
    undoLatest();
  const closesSomething = document.querySelector(':popover-open, dialog[open]');
  if (event.key === 'Escape' && currentView().presenting && !closesSomething)
    editView({ presenting: false });
}

/** What works anywhere on the page: pasting a table, dropping a file, undo and Escape. */
export function usePageEvents(): void {
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('paste', onPaste, { signal });
    addEventListener('dragover', onDrop, { signal });
    addEventListener('drop', onDrop, { signal });
    addEventListener('keydown', onKeyDown, { signal });
    return () => listening.abort();
  }, []);
}
