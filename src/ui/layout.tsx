import clsx from 'clsx';
import type { ComponentProps } from 'react';
import styles from './layout.module.css';

type Props = ComponentProps<'div'>;

/** Children one under another. */
export const Stack = ({ className, tight, ...props }: Props & { tight?: boolean }) => (
  <div className={clsx(styles.stack, tight && styles.tight, className)} {...props} />
);

/** Children side by side, wrapping where there is no room. `fields` lines them up by their boxes. */
export const Cluster = ({
  className,
  apart,
  fields,
  ...props
}: Props & { apart?: boolean; fields?: boolean }) => (
  <div
    className={clsx(styles.cluster, apart && styles.apart, fields && styles.fields, className)}
    {...props}
  />
);

/** Two columns on a wide screen, and one on a narrow. */
export const Columns = ({ className, ...props }: Props) => (
  <div className={clsx(styles.columns, className)} {...props} />
);
