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

/** The axis' bounds, which hold `values` and all but a wild year, and a note on each year that leaves them. */
function fitted(years: readonly Line[], values: readonly number[], { format }: Measure['axis']) {
  const extents = years.map(({ name, points }) => ({
    name,
    days: points.length,
    low: Math.min(...ysOf(points)),
    high: Math.max(...ysOf(points)),
  }));
  // A year with only a few prices says nothing of how far a spread usually ranges.
  const mostDays = Math.max(...extents.map(({ days }) => days));
  const [floor, ceiling] = usualRange(extents.filter(({ days }) => days >= mostDays / 2));
  const usual = extents
    .flatMap(({ low, high }) => [low, high])
    .filter((value) => value >= floor && value <= ceiling);
  const domain = domainOf([...values, ...usual], 0.05);
  const notes = extents.flatMap(({ name, low, high }) => [
    ...(high > domain[1] ? [`↑ ${name} reached ${format(high)}`] : []),
    ...(low < domain[0] ? [`↓ ${name} reached ${format(low)}`] : []),
  ]);
  return { domain, note: notes.join(', ') };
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
  const shown = [...ysOf(points), ...levels.map(({ y }) => y), today ?? []].flat();
  const { domain, note } = fitted(yearLines, shown, measure.axis);

  return {
    frame: {
      x: dateAxis([expiry - span, expiry]),
      y: { ...measure.axis, domain },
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
          ? [{ x: expiry, text: 'Expiry', ink: 'held', minor: true } as const]
          : []),
      ],
      dots: today === undefined ? [] : [{ at: [tradeDay, today], text: '' }],
      levels,
      note,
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
