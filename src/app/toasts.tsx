import { useEffect, useRef } from 'react';
import { dismissToasts, type Toast, useToasts } from '../state/toasts.ts';
import { redo, undo } from '../state/workspace/undo.ts';
import { ToastList } from '../ui/toast-list.tsx';
import { placeClearOfChanges } from '../ui/toast-place.ts';
import { isTyping } from './use-page-events.ts';

function onKeyDown(event: KeyboardEvent): void {
  const { ctrlKey, metaKey, shiftKey, altKey, repeat, target } = event;
  if (!(ctrlKey || metaKey) || altKey || repeat || isTyping(target)) return;
  const key = event.key.toLowerCase();
  if (key !== 'z' && !(key === 'y' && ctrlKey)) return;
  // The browser would otherwise undo the typing in the field that was used last.
  event.preventDefault();
  if (key === 'y' || shiftKey) redo();
  else undo();
}

function actionOf({ change, offersRedo }: Toast) {
  if (change) return { label: 'Undo', run: () => undo(change) };
  return offersRedo ? { label: 'Redo', run: redo } : undefined;
}

/** The messages, with the buttons and keys for undo and redo. */
export default function Toasts() {
  const toasts = useToasts();
  const list = useRef<HTMLDivElement>(null);

  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    // The store hears of a message before React draws the change that it tells of.
    const stop = useToasts.subscribe((current, earlier) => {
      const hasNew = current.some((toast) => !earlier.includes(toast));
      if (hasNew && list.current) placeClearOfChanges(list.current);
    });
    return () => {
      removeEventListener('keydown', onKeyDown);
      stop();
    };
  }, []);

  return (
    <ToastList
      ref={list}
      toasts={toasts.map((toast) => ({ ...toast, action: actionOf(toast) }))}
      onDismiss={(unwanted) => dismissToasts(({ id }) => id === unwanted)}
    />
  );
}
