import clsx from 'clsx';
import { useId, useRef, useState, type ReactNode } from 'react';
import { Button, type ButtonProps } from './button.tsx';
import { FaultBoundary } from './fault-boundary.tsx';
import styles from './popover.module.css';

interface PopoverProps extends Omit<ButtonProps, 'children'> {
  readonly trigger: ReactNode;
  /** The panel's name, for a screen reader. */
  readonly name: string;
  readonly size?: 'menu' | 'text' | 'wide';
  /** Puts the focus in its first field when it opens. */
  readonly focusesField?: boolean;
  /** Rendered only while open. A button within it that has `data-closes` closes it. */
  readonly children: ReactNode;
}

export function Popover({
  trigger,
  name,
  size = 'text',
  focusesField,
  children,
  ...button
}: PopoverProps) {
  const id = useId();
  const panel = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);
  const closeOn = (target: EventTarget) => {
    if (target instanceof Element && target.closest('[data-closes]')) panel.current?.hidePopover();
  };
  return (
    <>
      <Button popoverTarget={id} aria-haspopup="dialog" {...button}>
        {trigger}
      </Button>
      <div
        ref={panel}
        id={id}
        popover="auto"
        role="dialog"
        aria-label={name}
        className={clsx(styles.panel, styles[size])}
        onBeforeToggle={(event) =>
          event.target === event.currentTarget && setOpen(event.newState === 'open')
        }
        onToggle={({ target, currentTarget, newState }) => {
          if (focusesField && target === currentTarget && newState === 'open')
            currentTarget.querySelector('input')?.focus();
        }}
        onClick={({ target }) => closeOn(target)}
      >
        {isOpen && <FaultBoundary>{children}</FaultBoundary>}
      </div>
    </>
  );
}

export const MenuItem = (props: ButtonProps) => <Button look="item" data-closes {...props} />;

export const MenuHeading = ({ children }: { children: ReactNode }) => (
  <h3 className={styles.heading}>{children}</h3>
);
