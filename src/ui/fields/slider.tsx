import clsx from 'clsx';
import styles from './slider.module.css';

interface SliderProps {
  readonly label: string;
  /** The value as it is shown, and as a screen reader says it. */
  readonly text: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** Highlights the value, to show that the user has moved it away from the real one. */
  readonly moved?: boolean;
  /** Puts the highest value on the left, as for the days left to expiry. */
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
