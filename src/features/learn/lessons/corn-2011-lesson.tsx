import { formatDate, formatDayAndMonth, shortMonth } from '../../../engine/calendar/date-names.ts';
import { dayNumber, fromDayNumber } from '../../../engine/calendar/iso-date.ts';
import { dayIn, monthIn, monthOf } from '../../../engine/calendar/iso-month.ts';
import { range } from '../../../engine/collections.ts';
import {
  DAYS_2011,
  EXPIRY_DAY,
  OPENING_DAY,
  OPTIONS_2011,
  SOURCE_2011,
} from '../../../engine/lessons/corn-2011.ts';
import { holdingsOf, profitAt } from '../../../engine/lessons/trades.ts';
import { formatDollars } from '../../../engine/notation/numbers.ts';
import { totalCost } from '../../../engine/strategy/payoff.ts';
import type { Axis, Marks } from '../../../ui/chart/plot-types.ts';
import { Slider } from '../../../ui/fields/slider.tsx';
import { Table } from '../../../ui/tables/table.tsx';
import { Hint, Toned, toneOfSign } from '../../../ui/text.tsx';
import { usePrinting } from '../../../ui/use-printing.ts';
import { choiceControl, useControls } from './controls.ts';
import { in2011 } from './examples.ts';
import { LessonLayout } from './lesson-layout.tsx';
import { centsAxis, LessonChart, useCents, Word } from './lesson-parts.tsx';

const { call80, call150, put30, put80 } = OPTIONS_2011;
const TRADES = [
  { name: 'Buy the 80 call', legs: [call80] },
  { name: 'Buy the 80 call and sell the 150 call', legs: [call80, { ...call150, quantity: -1 }] },
  { name: 'Buy the 80 put', legs: [put80] },
  { name: 'Sell the 30 put', legs: [{ ...put30, quantity: -1 }] },
];

const DATES = DAYS_2011.map(({ date }) => date);
const CONTROLS = { day: choiceControl(DATES, OPENING_DAY.date) };

const dateAt = (day: number) => fromDayNumber(Math.round(day));

const DATE_AXIS: Axis = {
  title: 'Twelve selected days in 2011',
  domain: [dayNumber(OPENING_DAY.date) - 4, dayNumber(EXPIRY_DAY.date) + 4],
  ticks: range(2, 6).map((month) => dayNumber(dayIn(monthIn(2011, month), 1))),
  tick: (day) => shortMonth(monthOf(dateAt(day))),
  format: (day) => formatDate(dateAt(day)),
  exported: dateAt,
};

export function Corn2011Lesson() {
  const controls = useControls(CONTROLS);
  const write = useCents();
  // Paper has no slider to reveal the later days, so it shows them all.
  const index = DATES.indexOf(usePrinting() ? EXPIRY_DAY.date : controls.day.value);
  const day = DAYS_2011[index] ?? OPENING_DAY;
  const { date, prices, underlying, note } = day;
  const opening = `The July–December spread starts at ${write.level(OPENING_DAY.underlying)} on ${formatDayAndMonth(OPENING_DAY.date)}`;
  const marks: Marks = {
    lines: [
      {
        name: 'July minus December',
        ink: 'ink',
        look: 'joined-dots',
        points: DAYS_2011.slice(0, index + 1).map((each) => [
          dayNumber(each.date),
          each.underlying.toNumber(),
        ]),
      },
    ],
    rules: [{ x: dayNumber(date), text: write.level(underlying), ink: 'accent' }],
  };

  const figure = (
    <>
      <Slider
        label="Day"
        text={formatDate(date)}
        value={index}
        min={0}
        max={DAYS_2011.length - 1}
        step={1}
        onChange={(chosen) => controls.day.onChange(DATES[chosen] ?? OPENING_DAY.date)}
      />
      <LessonChart
        title="Corn in 2011"
        summary={
          day === OPENING_DAY
            ? `${opening}.`
            : `${opening}, and is ${write.level(underlying)} on ${formatDayAndMonth(date)}.`
        }
        frame={{ x: DATE_AXIS, y: centsAxis('The spread, in cents a bushel', [0, 150], write) }}
        marks={marks}
        source={SOURCE_2011}
      />
      <p role="status">
        <b>
          On {formatDayAndMonth(date)}, July settles at {write.level(prices.first)} and December at{' '}
          {write.level(prices.second)}, so the spread is {write.level(underlying)}.
        </b>{' '}
        {note}
      </p>
      <Table
        plain
        label="Trades of 12 January"
        rows={TRADES}
        columns={[
          { title: 'Trade on 12 January (one lot)', cell: ({ name }) => name },
          {
            title: 'Premium',
            numeric: true,
            cell({ legs }) {
              const cost = totalCost(holdingsOf(legs));
              return `${formatDollars(cost.abs(), { cents: true })} ${cost.gt(0) ? 'paid' : 'received'}`;
            },
          },
          {
            title: day === EXPIRY_DAY ? 'Profit at expiry' : 'Profit if it expired now',
            numeric: true,
            cell({ legs }) {
              const profit = profitAt(legs, underlying);
              return (
                <Toned tone={toneOfSign(profit.toNumber())}>
                  {formatDollars(profit, { signed: true, cents: true })}
                </Toned>
              );
            },
          },
        ]}
      />
      <Hint>{SOURCE_2011}</Hint>
    </>
  );

  return (
    <LessonLayout
      figure={figure}
      controls={CONTROLS}
      exercise={
        day === EXPIRY_DAY
          ? 'Both corn futures rose between January and June, yet the spread fell, and the 80 call expired worthless. You can be right about the price of corn and still be wrong about the spread.'
          : 'Choose one of the four trades before you look ahead. Then move the slider through the days, up to the options’ expiry on 24 June.'
      }
      examples={{
        'Open on the Chain screen': { ...in2011(), draft: [call80] },
        'Present the spread’s history': {
          ...in2011(EXPIRY_DAY.date),
          draft: [call80],
          panel: 'history',
          presenting: true,
        },
      }}
    >
      <p>
        Corn delivered in July comes from last autumn’s harvest, the old crop. Corn delivered in
        December comes from the next harvest, the new crop. When the old crop is scarce, the new
        crop cannot arrive early to make up for it, so July can cost far more than December. There
        is no upper limit to such an <Word of="inversion" then="." />
      </p>
      <p>
        A future’s <Word of="settlement" /> is its official closing price for the day. On 12 January
        2011, July corn settled {write.level(OPENING_DAY.underlying)} above December corn. The table
        shows four option trades at that day’s real premiums.
      </p>
    </LessonLayout>
  );
}
