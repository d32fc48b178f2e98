import clsx from 'clsx';
import type { ReactNode } from 'react';
import styles from './text.module.css';

export type Tone = 'gain' | 'loss' | 'accent' | 'muted' | 'buy' | 'sell';

export const toneOfSign = (value: number): Tone | undefined =>
  value > 0 ? 'gain' : value < 0 ? 'loss' : undefined;

export const Toned = ({ tone, children }: { tone?: Tone; children: ReactNode }) => (
  <span className={tone && styles[tone]}>{children}</span>
);

/** A quiet line of explanation. */
export const Hint = ({ children }: { children: ReactNode }) => (
  <p className={styles.hint}>{children}</p>
);

export const Badge = ({ tone = 'accent', children }: { tone?: Tone; children: ReactNode }) => (
  <span className={clsx(styles.badge, styles[tone])}>{children}</span>
);

export const Stats = ({ dense, children }: { dense?: boolean; children: ReactNode }) => (
  <dl className={clsx(styles.stats, dense && styles.dense)}>{children}</dl>
);

export const Stat = ({
  label,
  tone,
  children,
}: {
  label: ReactNode;
  tone?: Tone;
  children: ReactNode;
}) => (
  <div>
    <dt>{label}</dt>
    <dd className={tone && styles[tone]}>{children}</dd>
  </div>
);
