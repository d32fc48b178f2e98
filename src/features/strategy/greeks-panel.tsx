import { useCallback, useMemo, useState } from 'react';
import { GLOSSARY } from '../../engine/notation/glossary.ts';
import {
  formatCompactDollars,
  formatModelDollars,
  withSign,
} from '../../engine/notation/numbers.ts';
import { greekCurve } from '../../engine/strategy/curves.ts';
import { greeksOf } from '../../engine/strategy/draft-value.ts';
import { greekHeading, greekInDollars, shownGreek } from '../../engine/strategy/greek-units.ts';
import type { Holding } from '../../engine/strategy/payoff.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import { type GreekName, GREEKS } from '../../engine/valuation/value.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { usePricing, useWhatIfPricing } from '../../state/derived/snapshot.ts';
import { Chart } from '../../ui/chart/chart.tsx';
import type { Marks } from '../../ui/chart/plot-types.ts';
import { ysOf } from '../../ui/chart/scales.ts';
import { Term } from '../../ui/explain.tsx';
import { optionsOf, Segmented, Select } from '../../ui/fields/choices.tsx';
import { Stat, Stats } from '../../ui/stats.tsx';
import { steadyDomain, underlyingAxis, useCurvePricing, useSpan } from './chart-parts.ts';
import { underlyingLabel, useDraftExport } from './draft-words.ts';

const significant = new Intl.NumberFormat('en-US', {
  maximumSignificantDigits: 3,
  maximumFractionDigits: 6,
  roundingPriority: 'lessPrecision',
});
const inUnits = (value: number): string => withSign(value, significant.format(Math.abs(value)));

export function GreeksPanel({ holdings }: { holdings: readonly Holding[] }) {
  const [greek, setGreek] = useState<GreekName>('delta');
  const [unit, setUnit] = useState<'units' | 'dollars'>('units');
  const pricing = usePricing();
  const live = useWhatIfPricing();
  const curvePricing = useCurvePricing();
  const span = useSpan(holdings);
  const { series } = pricing;
  const { product } = series;
  const write = useWriters(product);
  const target = useDraftExport('greeks', holdings);
  const [convert, format] =
    unit === 'dollars' ? [greekInDollars, formatModelDollars] : [shownGreek, inUnits];
  const { title } = greekHeading(greek, series);

  const curveOf = useCallback(
    (at: SeriesPricing) =>
      greekCurve(at, holdings, span, greek).map(
        ([x, y]) => [x, convert(product, greek, y)] as const,
      ),
    [holdings, span, greek, convert, product],
  );
  const today = useMemo(() => curveOf(pricing), [curveOf, pricing]);
  const points = useMemo(
    () => (curvePricing === pricing ? today : curveOf(curvePricing)),
    [curveOf, curvePricing, pricing, today],
  );
  const [low, high] = steadyDomain(today, points);
  const frame = useMemo(
    () => ({
      x: { ...underlyingAxis(product, write, span), label: underlyingLabel(series) },
      y: {
        title: unit,
        label: unit === 'dollars' ? `${title} in dollars` : title,
        domain: [low, high] as const,
        tick: unit === 'dollars' ? formatCompactDollars : format,
        format,
      },
    }),
    [series, product, write, span, title, unit, low, high, format],
  );
  const marks: Marks = {
    lines: [{ name: title, points, ink: 'buy' }],
    rules: [{ x: live.underlying.toNumber(), text: write.level(live.underlying), ink: 'accent' }],
  };
  const totals = greeksOf(live, holdings);
  const values = ysOf(points);
  const summary = `${title} is ${format(convert(product, greek, totals[greek]))} at ${write.level(live.underlying)}, and ranges from ${format(Math.min(...values))} to ${format(Math.max(...values))} across the chart.`;

  return (
    <>
      <Chart
        title="Greeks"
        summary={summary}
        frame={frame}
        marks={marks}
        target={target}
        height={10}
      >
        <Select
          label="Greek"
          value={greek}
          options={GREEKS.map((name) => [name, greekHeading(name, series).title])}
          onChange={setGreek}
        />
        <Segmented
          label="Unit"
          value={unit}
          options={optionsOf({ units: 'Price units', dollars: 'Dollars' })}
          onChange={setUnit}
        />
      </Chart>
      <Stats dense>
        {GREEKS.map((name) => {
          const heading = greekHeading(name, series);
          return (
            <Stat key={name} label={<Term of={GLOSSARY[heading.term]}>{heading.title}</Term>}>
              {format(convert(product, name, totals[name]))}
            </Stat>
          );
        })}
      </Stats>
    </>
  );
}
