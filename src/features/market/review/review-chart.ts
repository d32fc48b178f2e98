import { dayNumber } from '../../../engine/calendar/iso-date.ts';
import { LOWERS_AT, RAISES_AT, type StorageReview } from '../../../engine/market/storage-review.ts';
import { formatPercent } from '../../../engine/notation/numbers.ts';
import { dateAxis } from '../../../state/derived/date-axis.ts';
import type { Frame, Ink, Line, Marks, Point } from '../../../ui/chart/plot-types.ts';
import { domainOf, ysOf } from '../../../ui/chart/scales.ts';

/** Each day's share of full carry and their running average, between the two thresholds. */
export function reviewChart({ from, to, days }: StorageReview): { frame: Frame; marks: Marks } {
  const span = [dayNumber(from), dayNumber(to)] as const;
  const daily = days.map(({ date, share }): Point => [dayNumber(date), share]);
  const running = daily.map(([day], index): Point => {
    const soFar = ysOf(daily.slice(0, index + 1));
    return [day, soFar.reduce((total, share) => total + share, 0) / soFar.length];
  });
  const threshold = (name: string, share: number, ink: Ink): Line => ({
    name: `${name} at ${formatPercent(share)}`,
    points: span.map((day) => [day, share]),
    ink,
    look: 'dashed',
  });

  return {
    frame: {
      x: dateAxis(span),
      y: {
        title: 'Of full carry',
        domain: domainOf([LOWERS_AT, RAISES_AT, ...ysOf(daily)]),
        tick: (share) => formatPercent(share),
        format: (share) => formatPercent(share, 1),
      },
    },
    marks: {
      lines: [
        { name: 'Each day', points: daily, ink: 'held', look: 'dots' },
        { name: 'Average', points: running, ink: 'ink' },
        threshold('Rises', RAISES_AT, 'buy'),
        threshold('Falls', LOWERS_AT, 'sell'),
      ],
    },
  };
}
