import clsx from 'clsx';
import styles from './slider.module.css';

interface SliderProps {
  readonly label: string;
  /** The value as it is read. */
  readonly text: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** Marks a value that is no longer the real one. */
  readonly moved?: boolean;
  /** Runs from the highest value on the left, as time left does. */
  readonly countsDown?: boolean;
  /** Leaves out the label and the value, where a field beside it shows them. */
  readonly bare?: boolean;
  readonly onChange: (value: number) => void;
}

export function Slider({
  label,
  text,
  value,
  min,
  max,
  step,
  moved,
  countsDown,
  bare,
  onChange,
}: SliderProps) {
  const flip = (at: number) => (countsDown ? min + max - at : at);
  return (
    <label className={clsx(styles.slider, moved && styles.moved, 'screen-only')}>
      {!bare && (
        <span aria-hidden>
          {label} <b>{text}</b>
        </span>
      )}
      <input
        type="range"
        aria-label={label}
        aria-valuetext={text}
        value={flip(value)}
        min={min}
        max={max}
        step={step}
        onChange={({ target }) => onChange(flip(target.valueAsNumber))}
      />
    </label>
  );
}
