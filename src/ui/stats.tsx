import clsx from 'clsx';
import type { ReactNode } from 'react';
import styles from './stats.module.css';
import tones from './text.module.css';
import type { Tone } from './text.tsx';

interface StatsProps {
  readonly dense?: boolean;
  readonly className?: string;
  readonly children: ReactNode;
}

export const Stats = ({ dense, className, children }: StatsProps) => (
  <dl className={clsx(styles.stats, dense && styles.dense, className)}>{children}</dl>
);

interface StatProps {
  readonly label: ReactNode;
  readonly tone?: Tone;
  /** Lets a list of figures wrap. A single figure never wraps. */
  readonly wraps?: boolean;
  readonly children: ReactNode;
}

export const Stat = ({ label, tone, wraps, children }: StatProps) => (
  <div className={clsx(wraps && styles.wraps)}>
    <dt>{label}</dt>
    <dd className={tone && tones[tone]}>{children}</dd>
  </div>
);
