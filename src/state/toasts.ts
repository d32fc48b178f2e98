import { create } from 'zustand';

export interface Toast {
  readonly id: number;
  readonly message: string;
  readonly undo?: () => void;
}

const MOST_SHOWN = 3;
const MOST_UNDOABLE = 200;

export const useToasts = create<readonly Toast[]>(() => []);

let lastId = 0;
let undoable: readonly Toast[] = [];

export const dismissToast = (id: number): void =>
  useToasts.setState((toasts) => toasts.filter((toast) => toast.id !== id), true);

/** Records a change that is plain to see, so that it can be undone without having been announced. */
export function remember(message: string, undo: () => void): Toast {
  const id = (lastId += 1);
  const toast: Toast = {
    id,
    message,
    undo() {
      undoable = undoable.filter((other) => other.id !== id);
      dismissToast(id);
      undo();
    },
  };
  undoable = [...undoable, toast].slice(-MOST_UNDOABLE);
  return toast;
}

/** Says what happened. With `undo`, it can be taken back even after the message has gone. */
export function announce(message: string, undo?: () => void): void {
  const toast = undo ? remember(message, undo) : { id: (lastId += 1), message };
  useToasts.setState(
    (toasts) => [...toasts.filter((other) => other.message !== message), toast].slice(-MOST_SHOWN),
    true,
  );
}

export function undoLatest(): void {
  const latest = undoable.at(-1);
  latest?.undo?.();
  announce(latest ? `Undone: ${latest.message}` : 'There is nothing to undo.');
}
