import clsx from 'clsx';
import { ChevronDown } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import { useOneStop } from '../use-one-stop.ts';
import styles from './fields.module.css';

interface ChoiceProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  /** Pairs of a value and the text that is shown for it. */
  readonly options: readonly (readonly [Value, string])[];
  readonly onChange: (value: Value) => void;
}

export const optionsOf = <Value extends string>(names: Readonly<Record<Value, string>>) =>
  Object.entries(names) as [Value, string][];

export function Select<Value extends string>({
  label,
  caption,
  value,
  options,
  onChange,
}: ChoiceProps<Value> & { caption?: ReactNode }) {
  return (
    <label className={styles.labelled}>
      {caption && <span className={styles.caption}>{caption}</span>}
      <span className={styles.select}>
        <select
          aria-label={label}
          value={value}
          onChange={({ target }) => onChange(target.value as Value)}
        >
          {options.map(([option, name]) => (
            <option key={option} value={option}>
              {name}
            </option>
          ))}
        </select>
        <ChevronDown />
      </span>
    </label>
  );
}

export function Segmented<Value extends string>({
  label,
  value,
  options,
  onChange,
}: ChoiceProps<Value>) {
  const { row, item } = useOneStop(
    options.map(([option]) => option),
    value,
  );
  return (
    <div role="group" aria-label={label} className={clsx(styles.segmented, 'screen-only')} {...row}>
      {options.map(([option, name]) => (
        <button
          key={option}
          type="button"
          aria-pressed={option === value}
          onClick={() => onChange(option)}
          {...item(option)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

interface CheckboxProps {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly children: ReactNode;
}

export const Checkbox = ({ checked, onChange, children }: CheckboxProps) => (
  <label className={styles.checkbox}>
    <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
    <span>{children}</span>
  </label>
);

/** An on-off switch that takes effect at once. */
export const Switch = ({
  checked,
  onChange,
  children,
  ref,
}: CheckboxProps & { ref?: Ref<HTMLButtonElement> }) => (
  <button
    ref={ref}
    type="button"
    role="switch"
    aria-checked={checked}
    className={clsx(styles.switch, 'screen-only')}
    onClick={() => onChange(!checked)}
  >
    {children}
  </button>
);
