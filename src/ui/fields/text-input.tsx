import type { ComponentProps } from 'react';
import styles from './fields.module.css';

interface TextProps {
  readonly label: string;
  readonly onText?: (text: string) => void;
}

/** Plain text, for a form that is checked when it is sent. */
export const TextInput = ({
  label,
  onText,
  size = 12,
  ...input
}: TextProps & ComponentProps<'input'>) => (
  <label className={styles.labelled}>
    <span className={styles.caption}>{label}</span>
    <span className={styles.box}>
      <input
        autoComplete="off"
        spellCheck={false}
        style={{ width: `${size}ch` }}
        onChange={({ target }) => onText?.(target.value)}
        {...input}
      />
    </span>
  </label>
);

export const TextArea = ({ label, onText, ...area }: TextProps & ComponentProps<'textarea'>) => (
  <label className={styles.block}>
    <span className={styles.caption}>{label}</span>
    <textarea
      className={styles.area}
      spellCheck={false}
      rows={3}
      onChange={({ target }) => onText?.(target.value)}
      {...area}
    />
  </label>
);
