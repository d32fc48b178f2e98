import { formatDayAndMonth } from '../../../engine/calendar/date-names.ts';
import { dayNumber, fromDayNumber } from '../../../engine/calendar/iso-date.ts';
import type { Decimal } from '../../../engine/decimal.ts';
import { quartilesByDay } from '../../../engine/market/seasonal-range.ts';
import { MOST_DAYS_OFF, type SeasonalHistory } from '../../../engine/market/seasons.ts';
import { dateAxis } from '../../../state/derived/date-axis.ts';
import type { Frame, Line, Marks, Point } from '../../../ui/chart/plot-types.ts';
import { domainOf, ysOf } from '../../../ui/chart/scales.ts';
import { usualRange } from '../../../ui/chart/usual-range.ts';
import type { Measure } from './measures.ts';

export type Levels = NonNullable<Marks['levels']>;

export interface SeasonalPlot {
  readonly frame: Frame;
  readonly marks: Marks;
}

const EARLIER_YEARS = 'Earlier years';

/** The values that the axis must show, and a note on each year that leaves it. */
function fitted(years: readonly Line[], { format }: Measure['axis']) {
  const extents = years.map(({ name, points }) => ({
    name,
    low: Math.min(...ysOf(points)),
    high: Math.max(...ysOf(points)),
  }));
  const [floor, ceiling] = usualRange(extents);
  return {
    values: extents
      .flatMap(({ low, high }) => [low, high])
      .filter((value) => value >= floor && value <= ceiling),
    notes: extents.flatMap(({ name, low, high }) => [
      ...(high > ceiling ? [`↑ ${name} reached ${format(high)}`] : []),
      ...(low < floor ? [`↓ ${name} reached ${format(low)}`] : []),
    ]),
  };
}

/** This year over the earlier ones, on this year's dates. */
export function seasonalPlot(
  { thisYear, earlier, daysLeft, span }: SeasonalHistory,
  measure: Measure,
  draftLevels: Levels,
): SeasonalPlot {
  const expiry = dayNumber(thisYear.series.expiry);
  const tradeDay = expiry - daysLeft;
  const pointOf = (left: number, value: Decimal): Point => [expiry - left, value.toNumber()];
  const pointsOf = (values: ReadonlyMap<number, Decimal>) =>
    [...values].map(([left, value]) => pointOf(left, value));

  const years = earlier
    .map((season) => ({ name: String(season.year), values: measure.valuesOf(season) }))
    .filter(({ values }) => values.size > 0);
  const yearLines = years.map(({ name, values }): Line => {
    return { name, points: pointsOf(values), ink: 'held', look: 'faint', legend: EARLIER_YEARS };
  });
  const quartiles = quartilesByDay(
    years.map(({ values }) => values),
    span,
  );
  const quartile = (name: 'lower' | 'median' | 'upper') =>
    quartiles.map((day) => pointOf(day.daysLeft, day[name]));
  const name = String(thisYear.year);
  const points = pointsOf(measure.valuesOf(thisYear));
  const ownLines: Line[] = [
    { name, points, ink: 'ink', legend: name },
    { name: 'Median', points: quartile('median'), ink: 'buy', look: 'dashed' },
  ];

  const today = measure.today?.toNumber();
  const carryLevel: Levels =
    measure.fullCarry === undefined
      ? []
      : [
          {
            y: measure.fullCarry,
            text: measure.kind === 'carry' ? 'Full carry' : 'Full carry today',
            ink: 'held',
          },
        ];
  const levels = [...carryLevel, ...draftLevels];
  const { values, notes } = fitted(yearLines, measure.axis);
  const shown = [...values, ...ysOf(points), ...levels.map(({ y }) => y), today ?? []].flat();

  return {
    frame: {
      x: dateAxis([expiry - span, expiry]),
      y: { ...measure.axis, domain: domainOf(shown, 0.05) },
      namesLines: true,
      longestStep: MOST_DAYS_OFF + 1,
    },
    marks: {
      lines: [...ownLines.filter((line) => line.points.length > 0), ...yearLines],
      band:
        quartiles.length > 0
          ? {
              name: 'Middle half of them',
              low: quartile('lower'),
              high: quartile('upper'),
              ink: 'buy',
            }
          : undefined,
      rules: [
        { x: tradeDay, text: formatDayAndMonth(fromDayNumber(tradeDay)), ink: 'accent' },
        ...(daysLeft > span / 5
          ? [{ x: expiry, text: 'Options expire', ink: 'held' } as const]
          : []),
      ],
      dots: today === undefined ? [] : [{ at: [tradeDay, today], text: '' }],
      levels,
      note: notes.join(', '),
    },
  };
}

/** Brings one earlier year forward, in a colour of its own and with its name beside it. */
export const withYearPicked = (marks: Marks, year?: number): Marks => ({
  ...marks,
  lines: marks.lines
    .map((line): Line =>
      line.legend === EARLIER_YEARS && line.name === String(year)
        ? { name: line.name, points: line.points, ink: 'sell' }
        : line,
    )
    .toSorted((a, b) => Number(a.look === 'faint') - Number(b.look === 'faint')),
});
