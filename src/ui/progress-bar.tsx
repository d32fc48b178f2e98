import type { ReactNode } from 'react';
import styles from './progress-bar.module.css';

interface ProgressBarProps {
  /** What is being done. */
  readonly label: string;
  /** From 0 to 1. Until there is one, the bar shows only that work is going on. */
  readonly share?: number;
  /** A button that stops the work. */
  readonly children?: ReactNode;
}

export const ProgressBar = ({ label, share, children }: ProgressBarProps) => (
  <div className={styles.row}>
    <label>
      {label}… <progress value={share === 0 ? undefined : share} />
    </label>
    {children}
  </div>
);
