import { create } from 'zustand';

/** Something that the user did, and can take back. */
export interface Change {
  readonly message: string;
  readonly undo: () => void;
}

export interface Toast {
  readonly id: number;
  readonly message: string;
  /** What its Undo button takes back. */
  readonly change?: Change;
  readonly offersRedo?: boolean;
}

const MOST_UNDOABLE = 200;

/** The messages of the latest action. They are shown together, as one toast. */
export const useToasts = create<readonly Toast[]>(() => []);

/** The changes that can be undone, the latest last. undo.ts undoes them. */
export const useChanges = create<readonly Change[]>(() => []);

/** The latest message for screen readers only, about a change that other users can see. */
export const useSpoken = create<{ readonly id: number; readonly words: string }>(() => ({
  id: 0,
  words: '',
}));

export const speak = (words: string): void =>
  useSpoken.setState(({ id }) => ({ id: id + 1, words }));

let lastId = 0;

/** Messages that arrive in the same task of the event loop come from the same action. */
let isSameAction = false;

export const dismissToasts = (isUnwanted: (toast: Toast) => boolean): void =>
  useToasts.setState((toasts) => toasts.filter((toast) => !isUnwanted(toast)), true);

export function showToast(toast: Omit<Toast, 'id'>): void {
  const id = (lastId += 1);
  dismissToasts(({ message }) => !isSameAction || message === toast.message);
  useToasts.setState((toasts) => [...toasts, { ...toast, id }], true);
  isSameAction = true;
  setTimeout(() => (isSameAction = false));
}

/** Records a change so that it can be undone, without showing a message. */
export function remember(message: string, undo: () => void): Change {
  const change = { message, undo };
  useChanges.setState((changes) => [...changes, change].slice(-MOST_UNDOABLE), true);
  return change;
}

/** Says what happened. With `undo`, it can be taken back even after the message has gone. */
export const announce = (message: string, undo?: () => void): void =>
  showToast({ message, change: undo && remember(message, undo) });
