import { Decimal } from '../../../engine/decimal.ts';
import { MARCH_MAY } from '../../../engine/lessons/lesson-market.ts';
import { GLOSSARY, type TermName } from '../../../engine/notation/glossary.ts';
import type { Span } from '../../../engine/strategy/curves.ts';
import { tableExport } from '../../../state/derived/exports.ts';
import { useWriters, type Writers } from '../../../state/derived/notation.ts';
import { Chart } from '../../../ui/chart/chart.tsx';
import type { Axis, Frame, Marks } from '../../../ui/chart/plot-types.ts';
import { Term } from '../../../ui/explain.tsx';
import { Slider } from '../../../ui/fields/slider.tsx';
import { Hint } from '../../../ui/text.tsx';
import type { LiveControl, NumberControl } from './controls.ts';
import styles from './lesson.module.css';

/** Every lesson's prices are in cents a bushel, as corn's are. */
export const useCents = (): Writers => useWriters(MARCH_MAY.product);

interface WordProps {
  readonly of: TermName;
  /** The word as the sentence needs it, where that is not the glossary's own form. */
  readonly as?: string;
  /** The punctuation after the word, which must not wrap to the next line alone. */
  readonly then?: string;
}

/** A word in a sentence that opens its entry in the glossary. */
export const Word = ({ of, as, then }: WordProps) => (
  <span className={styles.word}>
    <Term of={GLOSSARY[of]}>{as ?? GLOSSARY[of].term.toLowerCase()}</Term>
    {then}
  </span>
);

export const centsAxis = (title: string, domain: Span, write: Writers): Axis => ({
  title,
  domain,
  tick: write.strike,
  format: write.nearLevel,
  leastStep: 1,
});

interface PriceSliderProps {
  readonly label: string;
  readonly control: LiveControl<NumberControl>;
}

export function PriceSlider({ label, control }: PriceSliderProps) {
  const { value, range, step, onChange } = control;
  const text = useCents().level(value);
  return (
    <>
      <Slider
        label={label}
        text={text}
        value={value.toNumber()}
        min={range[0]}
        max={range[1]}
        step={step}
        onChange={(price) => onChange(new Decimal(price))}
      />
      <p className="print-only">
        {label}: <b>{text}</b>
      </p>
    </>
  );
}

interface LessonChartProps {
  readonly title: string;
  readonly summary: string;
  readonly frame: Frame;
  readonly marks: Marks;
  /** Where the prices are from. It goes with every export. */
  readonly source: string;
}

export function LessonChart({ title, summary, frame, marks, source }: LessonChartProps) {
  const fileName = `lesson-${title.toLowerCase().replaceAll(' ', '-')}`;
  const target = { ...tableExport(fileName, { source }), caption: source };
  return (
    <div className={styles.chart}>
      <Chart title={title} summary={summary} frame={frame} marks={marks} target={target}>
        <b>{frame.y.title}</b>
      </Chart>
      <Hint>{frame.x.title}</Hint>
    </div>
  );
}
