import { dayNumber } from '../../engine/calendar/iso-date.ts';
import type { AsOf } from '../../engine/contracts/editions.ts';
import type { Series } from '../../engine/contracts/series.ts';
import { underlyingName } from '../../engine/contracts/underlying.ts';
import { ownRun } from '../../engine/listing/own-run.ts';
import { type HistorySource, settledThrough } from '../../engine/market/history.ts';
import { draftHistory } from '../../engine/strategy/draft-history.ts';
import type { Holding } from '../../engine/strategy/payoff.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import { dateAxis } from '../../state/derived/date-axis.ts';
import type { Writers } from '../../state/derived/notation.ts';
import type { Axis, Frame, Line, Marks, Point } from '../../ui/chart/plot-types.ts';
import { domainOf, xsOf, ysOf } from '../../ui/chart/scales.ts';
import { profitAxis, underlyingAxis } from './chart-parts.ts';

export interface HistoryChart {
  readonly title: string;
  readonly summary: string;
  readonly frame: Frame;
  readonly marks: Marks;
}

/** With fewer days than this, each gets a dot. */
const FEW_DAYS = 15;

/** A single day stands in the middle of a week. */
function axisOfDays(points: readonly Point[]): Axis {
  const day = points[0]?.[0] ?? 0;
  return dateAxis(points.length > 1 ? domainOf(xsOf(points), 0.01) : [day - 3, day + 3]);
}

const lineOf = (name: string, points: readonly Point[]): Line => ({
  name,
  points,
  ink: 'ink',
  look: points.length < FEW_DAYS ? 'joined-dots' : undefined,
});

/** The underlying up to the trade date, within the run of strikes that its own prices listed. */
export function underlyingChart(
  source: HistorySource,
  series: Series,
  asOf: AsOf,
  write: Writers,
): HistoryChart {
  const days = settledThrough(source, series, asOf.date);
  const points = days.map(({ date, underlying }): Point => [
    dayNumber(date),
    underlying.toNumber(),
  ]);
  const run = ownRun(series, source(series), asOf);
  const edges = days.flatMap(({ date }) => {
    const strikes = run.ok
      ? run.value
          .filter(({ priceDate }) => priceDate <= date)
          .map(({ strike }) => strike.toNumber())
      : [];
    return strikes.length > 0
      ? [{ x: dayNumber(date), low: Math.min(...strikes), high: Math.max(...strikes) }]
      : [];
  });
  const [low = [], high = []] = (['low', 'high'] as const).map((edge) =>
    edges.map((day): Point => [day.x, day[edge]]),
  );
  return {
    title: 'History',
    summary: `The ${underlyingName(series.product).toLowerCase()} on each day so far, with the range of the strikes that were listed.`,
    frame: {
      x: axisOfDays(points),
      y: underlyingAxis(series.product, write, domainOf(ysOf([...points, ...low, ...high]))),
    },
    marks: {
      lines: [lineOf(underlyingName(series.product), points)],
      band: { name: 'Listed strikes', low, high },
    },
  };
}

export function profitChart(
  source: HistorySource,
  pricing: SeriesPricing,
  holdings: readonly Holding[],
): HistoryChart {
  const points = draftHistory(pricing, holdings, source(pricing.series)).map((day): Point => [
    dayNumber(day.date),
    day.profit,
  ]);
  return {
    title: 'Profit by day',
    summary: 'The model’s profit on the draft at each day’s prices.',
    frame: { x: axisOfDays(points), y: profitAxis(domainOf([0, ...ysOf(points)])) },
    marks: {
      lines: [{ ...lineOf('Model profit', points), tinted: true }],
      rules: [{ x: dayNumber(pricing.date), text: 'trade date', ink: 'accent' }],
    },
  };
}
