import { isBusinessDay } from '../../../engine/calendar/business-days.ts';
import { monthAndYear, WEEKDAY_NAMES } from '../../../engine/calendar/date-names.ts';
import { expirySteps } from '../../../engine/calendar/expiry.ts';
import { holidayOn } from '../../../engine/calendar/holidays.ts';
import { weekdayOf, type IsoDate } from '../../../engine/calendar/iso-date.ts';
import { dayIn, monthOf } from '../../../engine/calendar/iso-month.ts';
import { range } from '../../../engine/collections.ts';
import { contractInWords } from '../../../engine/contracts/contract.ts';
import { expiryWorking } from '../../../engine/listing/expiry-working.ts';
import { lessonSeries } from '../../../engine/lessons/lesson-market.ts';
import { Steps } from '../../../ui/explain.tsx';
import { Select } from '../../../ui/fields/choices.tsx';
import { choiceControl, useControls } from './controls.ts';
import { onMarchMay } from './examples.ts';
import { LessonLayout } from './lesson-layout.tsx';
import { Word } from './lesson-parts.tsx';
import styles from './lesson.module.css';

const SERIES_IDS = [
  'ZCH27-ZCK27',
  'ZSF27-ZSH27',
  'ZCK11-ZCN11',
  'ZSX16-ZSF17',
  'ZSF20-ZSH20',
] as const;
const CONTROLS = { series: choiceControl(SERIES_IDS, 'ZCH27-ZCK27') };

export function ExpiryLesson() {
  const controls = useControls(CONTROLS);
  const series = lessonSeries(controls.series.value);
  const { lastBusinessDay, secondLastBusinessDay, expiry } = expirySteps(series.first.month);
  const month = monthOf(expiry);
  const days = range(1, 31)
    .map((day) => dayIn(month, day))
    .filter((date) => monthOf(date) === month);
  const notes = new Map([
    [lastBusinessDay, 'Last'],
    [secondLastBusinessDay, '2nd last'],
    [expiry, 'Expiry'],
  ]);
  const markOf = (date: IsoDate) =>
    date === expiry ? 'main' : notes.has(date) ? 'new' : isBusinessDay(date) ? undefined : 'closed';

  const figure = (
    <>
      <Select
        label="First leg"
        caption="First leg"
        options={SERIES_IDS.map((id) => [id, contractInWords(lessonSeries(id).first)])}
        {...controls.series}
      />
      <h3>{monthAndYear(month)}</h3>
      <ol className={styles.month} aria-hidden>
        {WEEKDAY_NAMES.map((name) => (
          <li key={name} data-mark="closed">
            {name}
          </li>
        ))}
        {days.map((date) => (
          <li key={date} data-mark={markOf(date)} style={{ gridColumn: weekdayOf(date) + 1 }}>
            {Number(date.slice(8))}
            <small>{notes.get(date) ?? (holidayOn(date) && 'Closed')}</small>
          </li>
        ))}
      </ol>
      <Steps steps={expiryWorking(series)} />
    </>
  );

  return (
    <LessonLayout
      figure={figure}
      controls={CONTROLS}
      exercise="Choose January 2027 soybeans: the Friday is Christmas Day, so the options expire on the Thursday. Then choose November 2016 soybeans: the last Friday of October is itself the second-last business day, so the options expire a week earlier."
      examples={{
        // Only this series opens, because made-up prices on a past date could be taken for history.
        'Open March 2027 corn on the Chain screen': onMarchMay(),
      }}
    >
      <p>
        The two futures in a spread are its <Word of="leg" as="legs" then="." /> An option on the
        spread expires in the month before its first leg is delivered, so an option on March–May
        corn expires in February. As the next lesson explains, these options pay in futures instead
        of cash. The early expiry leaves a few days to close those futures before deliveries begin.
      </p>
      <p>
        To find the date, start in the month in which the option expires. For March–May corn, that
        is February. Find February’s second-last business day, and then go back to the last Friday
        before that day. The options expire on that Friday. If the Friday is a holiday, they expire
        on the business day before.
      </p>
    </LessonLayout>
  );
}
