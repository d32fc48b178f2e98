import { useCallback, useMemo, useState } from 'react';
import { type DayProfit, historyDays, profitOn } from '../../engine/book/profit-history.ts';
import { formatDate, formatDayAndMonth } from '../../engine/calendar/date-names.ts';
import { dayNumber, fromDayNumber } from '../../engine/calendar/iso-date.ts';
import { countOf, formatCompactDollars } from '../../engine/notation/numbers.ts';
import { useExpiryInputs } from '../../state/derived/book.ts';
import { useLongWork } from '../../state/derived/use-long-work.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Chart } from '../../ui/chart/chart.tsx';
import type { Frame, Line, Marks, Point } from '../../ui/chart/plot-types.ts';
import { domainOf, ysOf } from '../../ui/chart/scales.ts';
import { Cluster } from '../../ui/layout.tsx';
import { Hint } from '../../ui/text.tsx';
import styles from './book.module.css';
import { wholeDollars } from './dollars.tsx';
import { figuresExport } from './figures-export.ts';
import type { BookFigures } from './use-book-figures.ts';

/** Each day values the whole book again, so a larger one is charted only when the user asks. */
const MOST_ROWS_UNASKED = 1000;
/** With more days than this, their dots would run together. */
const MOST_DOTS = 40;

function plotOf(days: readonly DayProfit[]): { frame: Frame; marks: Marks } {
  const pointsOf = (figure: 'profit' | 'realised') =>
    days.map((day): Point => [dayNumber(day.date), day[figure].toNumber()]);
  const total = pointsOf('profit');
  const look = days.length > MOST_DOTS ? undefined : 'joined-dots';
  const lines: Line[] = [{ name: 'Total profit', points: total, ink: 'ink', look }];
  if (days.some(({ realised }) => !realised.isZero()))
    lines.push({ name: 'Realised', points: pointsOf('realised'), ink: 'held', look: 'dashed' });
  const dateAt = (day: number) => fromDayNumber(Math.round(day));
  const xs = total.map(([x]) => x);
  return {
    frame: {
      x: {
        title: 'Date',
        domain: domainOf(xs, 0.03),
        leastStep: 1,
        tick: (day) => formatDayAndMonth(dateAt(day)),
        format: (day) => formatDate(dateAt(day)),
        exported: dateAt,
      },
      y: {
        title: 'Profit, $',
        domain: domainOf([0, ...lines.flatMap(({ points }) => ysOf(points))]),
        tick: formatCompactDollars,
        format: wholeDollars,
      },
    },
    marks: { lines },
  };
}

function summaryOf(days: readonly DayProfit[]): string {
  const ends = [days[0], days.at(-1)].flatMap((day) =>
    day ? `${wholeDollars(day.profit)} on ${formatDate(day.date)}` : [],
  );
  return `Total profit goes from ${ends.join(' to ')}.`;
}

function ProfitChart({ figures }: { figures: BookFigures }) {
  const { rows } = figures;
  const { snapshot } = figures.day;
  const inputs = useExpiryInputs();
  const { value: history, isCurrent } = useLongWork(
    useCallback(
      (map) =>
        map(historyDays(rows, snapshot.market, snapshot.date), (date) =>
          profitOn(rows, date === snapshot.date ? snapshot : snapshot.onDay(date), inputs),
        ),
      [rows, snapshot, inputs],
    ),
  );
  const days = useMemo(() => history?.filter((day) => !!day) ?? [], [history]);
  const plot = useMemo(() => (days.length > 1 ? plotOf(days) : undefined), [days]);
  if (!history) return <Hint>Working…</Hint>;
  if (!plot)
    return (
      <Hint>
        This chart needs the prices that you paid, and market prices for every position on at least
        two days.
      </Hint>
    );

  const skipped = history.length - days.length;
  const caption = `Realised plus open profit through ${formatDate(snapshot.date)}, before fees.`;
  const notes = [
    'On a day without a quote, an option is valued by the model.',
    rows.some(({ traded }) => !traded) && 'A row without a date counts as held on every day.',
    skipped > 0 &&
      `The chart leaves out ${countOf(skipped, 'day')} on which a price or an outcome was missing.`,
  ];
  return (
    <div className={styles.part} aria-busy={!isCurrent}>
      <Chart
        title="Profit by day"
        summary={summaryOf(days)}
        height={13}
        {...plot}
        target={{ ...figuresExport('profit-by-day', figures), caption }}
      />
      <Hint>{notes.filter(Boolean).join(' ')}</Hint>
    </div>
  );
}

export function ProfitCard({ figures }: { figures: BookFigures }) {
  const [isAsked, setAsked] = useState(false);
  return (
    <Card title="Profit by day" subtitle="On each day with prices">
      {isAsked || figures.rows.length <= MOST_ROWS_UNASKED ? (
        <ProfitChart figures={figures} />
      ) : (
        <Cluster apart>
          <Hint>A book this large takes a while to value on every day.</Hint>
          <Button onClick={() => setAsked(true)}>Draw the chart</Button>
        </Cluster>
      )}
    </Card>
  );
}
