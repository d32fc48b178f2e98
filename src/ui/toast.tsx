import { X } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import { Button } from './button.tsx';
import styles from './toast.module.css';

interface ToastProps {
  readonly message: string;
  readonly action?: { readonly label: string; readonly run: () => void };
  readonly onDismiss: () => void;
}

const SHOWN_MS = { plain: 5000, withAction: 12_000 };
const READING_MS_PER_CHARACTER = 60;

/** A message that goes away by itself, unless the pointer or the focus is on it. */
export function Toast({ message, action, onDismiss }: ToastProps) {
  const [isHeld, setHeld] = useState(false);
  const dismiss = useEffectEvent(onDismiss);
  const shownMs = Math.max(
    action ? SHOWN_MS.withAction : SHOWN_MS.plain,
    message.length * READING_MS_PER_CHARACTER,
  );
  useEffect(() => {
    if (isHeld) return undefined;
    const timer = setTimeout(dismiss, shownMs);
    return () => clearTimeout(timer);
  }, [isHeld, shownMs]);

  return (
    <div
      className={styles.toast}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
      onBlur={() => setHeld(false)}
    >
      <span>{message}</span>
      {action && <Button onClick={action.run}>{action.label}</Button>}
      <Button look="quiet" label="Dismiss" onClick={onDismiss}>
        <X />
      </Button>
    </div>
  );
}
