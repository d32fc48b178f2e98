import { useState } from 'react';
import { isBusinessDay } from '../../../engine/calendar/business-days.ts';
import { monthName, WEEKDAY_NAMES } from '../../../engine/calendar/date-names.ts';
import { expirySteps } from '../../../engine/calendar/expiry.ts';
import { holidayOn } from '../../../engine/calendar/holidays.ts';
import { weekdayOf, yearOf, type IsoDate } from '../../../engine/calendar/iso-date.ts';
import { dayIn, monthNumber, monthOf } from '../../../engine/calendar/iso-month.ts';
import { range } from '../../../engine/collections.ts';
import { expiryWorking } from '../../../engine/listing/expiry-working.ts';
import { lessonSeries } from '../../../engine/lessons/lesson-market.ts';
import { Steps } from '../../../ui/explain.tsx';
import { optionsOf, Select } from '../../../ui/fields/choices.tsx';
import { onMarchMay } from './destinations.ts';
import { LessonLayout } from './lesson-layout.tsx';
import styles from './lesson.module.css';

const CASES = {
  'ZCH27-ZCK27': 'March 2027',
  'ZSF27-ZSH27': 'January 2027',
  'ZCK11-ZCN11': 'May 2011',
  'ZSX16-ZSF17': 'November 2016',
  'ZSF20-ZSH20': 'January 2020',
};

export function ExpiryLesson() {
  const [id, setId] = useState<keyof typeof CASES>('ZCH27-ZCK27');
  const series = lessonSeries(id);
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
        label="Options on"
        caption="Options on"
        value={id}
        options={optionsOf(CASES)}
        onChange={setId}
      />
      <h3>
        {monthName(monthNumber(month))} {yearOf(month)}
      </h3>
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
      after="Try January 2027, whose Friday is Christmas, and November 2016, where the month before ends on a Monday."
      links={{
        // The past cases have no prices here, and their days are not to be given made-up ones.
        'Open March 2027 in the explorer': onMarchMay(),
      }}
    >
      <p>
        These options expire in the month before their first leg, so that any futures from exercise
        arrive a few days before delivery notices begin.
      </p>
      <p>
        Find that month’s second-last business day. Expiry is the last Friday before it or, if that
        Friday is a holiday, the business day before.
      </p>
    </LessonLayout>
  );
}
