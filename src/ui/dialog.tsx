import { X } from 'lucide-react';
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { Button } from './button.tsx';
import styles from './dialog.module.css';
import { MessageSlot } from './dock.tsx';
import { FaultBoundary } from './fault-boundary.tsx';

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  readonly footer?: ReactNode;
  /** For a dialog whose actions can be undone. It would otherwise cover their Undo button. */
  readonly showsMessages?: boolean;
  readonly children: ReactNode;
}

/** A modal dialog that is open for as long as it is rendered. */
export function Dialog({ title, onClose, footer, showsMessages, children }: DialogProps) {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing before it is removed gives the focus back to what opened it.
    return () => element?.close();
  }, []);

  return (
    <dialog
      ref={dialog}
      className={styles.dialog}
      aria-labelledby={id}
      onCancel={(event) => event.target === event.currentTarget && onClose()}
    >
      <div className={styles.head}>
        <h2 id={id}>{title}</h2>
        <Button look="quiet" label="Close" onClick={onClose}>
          <X />
        </Button>
      </div>
      <div className={styles.body}>
        <FaultBoundary>{children}</FaultBoundary>
      </div>
      {footer && <div className={styles.footer}>{footer}</div>}
      {showsMessages && <MessageSlot />}
    </dialog>
  );
}
