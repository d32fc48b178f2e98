import {
  formatDayAndMonth,
  formatMonth,
  monthAndYear,
} from '../../../engine/calendar/date-names.ts';
import { addMonths, type IsoMonth, monthsBetween } from '../../../engine/calendar/iso-month.ts';
import type { Commodity } from '../../../engine/contracts/commodities.ts';
import type { EarlierCurve } from '../../../engine/valuation/forward-curve.ts';
import type { Writers } from '../../../state/derived/notation.ts';
import type { Frame, Line, Marks, Point } from '../../../ui/chart/plot-types.ts';
import { domainOf, xsOf, ysOf } from '../../../ui/chart/scales.ts';

export type DrawnCurve = EarlierCurve & Pick<Line, 'ink' | 'look'>;

/** The curves of several days over the same months, each named by its day. */
export function curveChart(
  curves: readonly DrawnCurve[],
  commodity: Commodity,
  write: Writers,
  start: IsoMonth,
): { frame: Frame; marks: Marks } {
  const lines = curves.map(({ date, points, ink, look }): Line => ({
    name: formatDayAndMonth(date),
    points: points.map(({ contract, price }): Point => [
      monthsBetween(start, contract.month),
      price.toNumber(),
    ]),
    ink,
    look,
  }));
  const all = lines.flatMap(({ points }) => points);
  const month = (offset: number) => addMonths(start, Math.round(offset));
  return {
    frame: {
      x: {
        title: 'Month',
        domain: domainOf(xsOf(all), 0.03),
        ticks: xsOf(lines[0]?.points ?? []),
        tick: (offset) => formatMonth(month(offset)),
        format: (offset) => monthAndYear(month(offset)),
        exported: month,
      },
      y: {
        title: commodity.quotation.unit,
        domain: domainOf(ysOf(all), 0.12),
        tick: String,
        format: write.nearLevel,
      },
    },
    marks: { lines },
  };
}
