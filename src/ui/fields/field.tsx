import clsx from 'clsx';
import { useEffect, useEffectEvent, useId, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import styles from './fields.module.css';

export type Parsed<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly error: string };

interface FieldProps<Value> {
  readonly label: string;
  /** Shown above the box. Without it, only a screen reader gets the label. */
  readonly caption?: ReactNode;
  /** The value in use, as text. */
  readonly value: string;
  readonly parse: (text: string) => Parsed<Value>;
  readonly onCommit: (value: Value) => void;
  /** Called when the field is emptied. Without it, an empty field is an error. */
  readonly onClear?: () => void;
  /** Commits only on Enter or on leaving the field, and not after a pause in typing. */
  readonly patient?: boolean;
  /** Enter goes on to the next such field of the same card, unless what was typed is refused. */
  readonly movesOn?: boolean;
  /** In characters. */
  readonly width?: number;
  readonly unit?: string;
  readonly placeholder?: string;
  readonly large?: boolean;
}

const TYPING_PAUSE_MS = 350;

function focusNext(input: HTMLInputElement): void {
  const card = input.closest('section') ?? document;
  const fields = [...card.querySelectorAll<HTMLInputElement>('input[data-moves-on]')];
  fields[fields.indexOf(input) + 1]?.focus();
}

/** Keeps what was typed and says what is wrong with it, while the last good value stays in use. */
export function Field<Value>(props: FieldProps<Value>) {
  const {
    label,
    caption,
    value,
    parse,
    onCommit,
    onClear,
    patient,
    movesOn,
    width = 7,
    unit,
    placeholder,
    large,
  } = props;
  const id = useId();
  const [typed, setTyped] = useState<{
    text: string;
    over: string;
    status: 'typing' | 'taken' | 'refused';
    error?: string;
  }>();
  const [hasFocus, setFocus] = useState(false);
  // A value that is set elsewhere replaces the typed text, but not while the field has the focus.
  const shown =
    typed && (hasFocus || (typed.status !== 'taken' && typed.over === value)) ? typed : undefined;

  /** Returns false if the text is refused. */
  function commit(): boolean {
    if (typed?.status !== 'typing') return !shown?.error;
    const isCleared = onClear && !typed.text.trim();
    const result = isCleared ? undefined : parse(typed.text);
    const error = result?.ok === false ? result.error : undefined;
    setTyped({ ...typed, over: value, status: error ? 'refused' : 'taken', error });
    if (isCleared) onClear();
    else if (result?.ok) onCommit(result.value);
    return !error;
  }

  const commitAfterPause = useEffectEvent(commit);
  useEffect(() => {
    if (patient || typed?.status !== 'typing') return undefined;
    const timer = setTimeout(commitAfterPause, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed, patient]);

  return (
    <span className={styles.labelled}>
      {caption && (
        <label htmlFor={id} className={styles.caption}>
          {caption}
        </label>
      )}
      <span className={clsx(styles.box, large && styles.large)}>
        <input
          id={id}
          aria-label={label}
          aria-invalid={!!shown?.error}
          aria-describedby={shown?.error && `${id}-error`}
          data-moves-on={movesOn ? '' : undefined}
          autoComplete="off"
          spellCheck={false}
          placeholder={placeholder}
          style={{ width: `${Math.max(width, 0.9 * value.length) + 0.5}ch` }}
          value={shown?.text ?? value}
          onChange={({ target }) => setTyped({ text: target.value, over: value, status: 'typing' })}
          onFocus={({ target }) => {
            setTyped(shown);
            setFocus(true);
            target.select();
          }}
          onBlur={() => {
            commit();
            setFocus(false);
          }}
          onKeyDown={(event) => {
            if (event.key === 'Enter') {
              // The state is updated at once, so that leaving the field does not commit it again.
              const isTaken = flushSync(commit);
              if (isTaken && movesOn) focusNext(event.currentTarget);
            }
            if (event.key !== 'Escape' || !shown?.error) return;
            event.preventDefault();
            setTyped(undefined);
          }}
        />
        {unit && <span className={styles.unit}>{unit}</span>}
      </span>
      {shown?.error && (
        <span key={shown.error} id={`${id}-error`} role="alert" className={styles.error}>
          {shown.error}
        </span>
      )}
    </span>
  );
}
