import styles from './number-line.module.css';

interface Label {
  readonly at: number;
  readonly text: string;
}

interface NumberLineProps {
  readonly label: string;
  readonly domain: readonly [number, number];
  readonly pointer: Label;
  /** A tinted part of the line. */
  readonly stretch: readonly [number, number];
  readonly marks: readonly Label[];
}

export function NumberLine({
  label,
  domain: [from, to],
  pointer,
  stretch,
  marks,
}: NumberLineProps) {
  const share = (value: number) => (100 * (value - from)) / (to - from);
  return (
    <div role="img" aria-label={label} className={styles.line}>
      <i style={{ left: `${share(stretch[0])}%`, right: `${100 - share(stretch[1])}%` }} />
      {marks.map(({ at, text }) => (
        <span key={text} style={{ left: `${share(at)}%` }}>
          {text}
        </span>
      ))}
      <b style={{ left: `${share(pointer.at)}%`, translate: `${-share(pointer.at)}%` }}>
        {pointer.text}
      </b>
      <em style={{ left: `${share(pointer.at)}%` }} />
    </div>
  );
}
