import clsx from 'clsx';
import styles from './chart.module.css';
import type { Line } from './plot-types.ts';

export const lineClass = ({ ink, look }: Pick<Line, 'ink' | 'look'>): string =>
  clsx(styles.line, styles[ink], look && styles[look]);
