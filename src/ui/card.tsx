import clsx from 'clsx';
import { type ReactNode, useId } from 'react';
import styles from './card.module.css';
import { FaultBoundary } from './fault-boundary.tsx';

interface CardProps {
  readonly title: ReactNode;
  /** The name for a screen reader, if the title changes or is more than text. */
  readonly label?: string;
  readonly subtitle?: ReactNode;
  readonly actions?: ReactNode;
  readonly className?: string;
  readonly children?: ReactNode;
}

export function Card({ title, label, subtitle, actions, className, children }: CardProps) {
  const id = useId();
  return (
    <section
      className={clsx(styles.card, className)}
      aria-label={label}
      aria-labelledby={label ? undefined : id}
    >
      <div className={styles.head}>
        <div className={styles.titles}>
          <h2 id={id}>{title}</h2>
          {subtitle && <span>{subtitle}</span>}
        </div>
        {actions && <div className={styles.actions}>{actions}</div>}
      </div>
      <FaultBoundary>{children}</FaultBoundary>
    </section>
  );
}
