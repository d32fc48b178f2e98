import { X } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import { Button } from './button.tsx';
import styles from './toast-list.module.css';

interface Toast {
  readonly id: number;
  readonly message: string;
  readonly undo?: () => void;
}

const SHOWN_MS = { plain: 5000, undoable: 12_000 };

function ToastItem({
  toast: { message, undo },
  onDismiss,
}: {
  toast: Toast;
  onDismiss: () => void;
}) {
  const [isHeld, setHeld] = useState(false);
  const dismiss = useEffectEvent(onDismiss);
  useEffect(() => {
    if (isHeld) return undefined;
    const timer = setTimeout(dismiss, undo ? SHOWN_MS.undoable : SHOWN_MS.plain);
    return () => clearTimeout(timer);
  }, [isHeld, undo]);

  return (
    <div
      className={styles.toast}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
    >
      <span>{message}</span>
      {undo && <Button onClick={undo}>Undo</Button>}
      <Button look="quiet" label="Dismiss" onClick={onDismiss}>
        <X />
      </Button>
    </div>
  );
}

export const ToastList = ({
  toasts,
  onDismiss,
}: {
  toasts: readonly Toast[];
  onDismiss: (id: number) => void;
}) => (
  <div className={`${styles.list} screen-only`} role="log" aria-label="Messages">
    {toasts.map((toast) => (
      <ToastItem key={toast.id} toast={toast} onDismiss={() => onDismiss(toast.id)} />
    ))}
  </div>
);
