import clsx from 'clsx';
import type { ReactNode } from 'react';
import styles from './text.module.css';

export type Tone = 'gain' | 'loss' | 'accent' | 'muted' | 'buy' | 'sell';

export const toneOfSign = (value: number): Tone | undefined =>
  value > 0 ? 'gain' : value < 0 ? 'loss' : undefined;

export const Toned = ({ tone, children }: { tone?: Tone; children: ReactNode }) => (
  <span className={tone && styles[tone]}>{children}</span>
);

/** A line of explanation in small, grey type. */
export const Hint = ({ children }: { children: ReactNode }) => (
  <p className={styles.hint}>{children}</p>
);

export const Badge = ({ tone = 'accent', children }: { tone?: Tone; children: ReactNode }) => (
  <span className={clsx(styles.badge, styles[tone])}>{children}</span>
);

/** Words for a screen reader alone. */
export const Unseen = ({ children }: { children: ReactNode }) => (
  <span className="visually-hidden">{children}</span>
);

/** A footnote's sign after a figure in a table. It takes no room, so the column stays in line. */
export const Flag = ({ children }: { children: string }) => (
  <span className={styles.flag}>{children}</span>
);
