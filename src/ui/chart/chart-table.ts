import type { Frame, Line, Marks } from './plot-types.ts';
import { valueAt, xsOf } from './scales.ts';

export interface ChartTable {
  readonly header: readonly string[];
  readonly rows: readonly (readonly (string | number | undefined)[])[];
}

const EXPORTED_DECIMALS = 6;

export const seriesOf = ({ lines, band }: Marks): Pick<Line, 'name' | 'points' | 'look'>[] => [
  ...lines,
  ...(band
    ? [
        { name: `${band.name}, lowest`, points: band.low },
        { name: `${band.name}, highest`, points: band.high },
      ]
    : []),
];

/**
 * Every line's value at each x. A formula's curve is interpolated between its points, but data is
 * not.
 */
export function chartRows(marks: Marks) {
  const series = seriesOf(marks);
  const readers = series.map(({ points }) => {
    const exact = new Map(points);
    return marks.tabulatedAt ? (x: number) => valueAt(points, x) : (x: number) => exact.get(x);
  });
  const xs =
    marks.tabulatedAt ??
    [...new Set(series.flatMap(({ points }) => xsOf(points)))].sort((a, b) => a - b);
  return xs.map((x) => ({ x, values: readers.map((read) => read(x)) }));
}

const rounded = (value?: number) =>
  value === undefined ? undefined : Number(value.toFixed(EXPORTED_DECIMALS));

export const exportedChart = ({ x, y }: Frame, marks: Marks): ChartTable => ({
  header: [x.title, ...seriesOf(marks).map(({ name }) => `${name} (${y.title})`)],
  rows: chartRows(marks).map((row) => [
    x.exported?.(row.x) ?? rounded(row.x),
    ...row.values.map(rounded),
  ]),
});
