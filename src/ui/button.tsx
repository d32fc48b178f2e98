import clsx from 'clsx';
import type { ComponentProps } from 'react';
import styles from './button.module.css';

export interface ButtonProps extends ComponentProps<'button'> {
  /** `link` sits within a sentence, and `term` is a word or figure that explains itself. */
  readonly look?: 'outline' | 'primary' | 'quiet' | 'link' | 'term' | 'item' | 'bare';
  /** For a button that shows only an icon. */
  readonly label?: string;
}

export const Button = ({ look = 'outline', label, className, ...props }: ButtonProps) => (
  <button
    type="button"
    aria-label={label}
    title={label}
    className={clsx(styles[look], label && look !== 'bare' && styles.icon, className)}
    {...props}
  />
);

export const LinkButton = (props: ComponentProps<'a'>) => (
  <a className={styles.outline} {...props} />
);
