import clsx from 'clsx';
import type { ComponentProps } from 'react';
import styles from './layout.module.css';

type Props = ComponentProps<'div'>;

/** Lays its children out in a column. */
export const Stack = ({ className, tight, ...props }: Props & { tight?: boolean }) => (
  <div className={clsx(styles.stack, tight && styles.tight, className)} {...props} />
);

/** Lays its children out in a row that wraps. With `fields`, their input boxes line up. */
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
