import { useMemo } from 'react';
import type { Right } from '../../engine/contracts/option.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { fittedVolCurve, spanOf, volCurve } from '../../engine/strategy/curves.ts';
import { useSeriesExport } from '../../state/derived/exports.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { usePricing, useStrikeStep } from '../../state/derived/snapshot.ts';
import { Chart } from '../../ui/chart/chart.tsx';
import type { Line, Point } from '../../ui/chart/plot-types.ts';
import { domainOf, xsOf, ysOf } from '../../ui/chart/scales.ts';
import { underlyingAxis, useCurvePricing } from './chart-parts.ts';
import { VolCalculator } from './vol-calculator.tsx';

export function VolPanel() {
  const pricing = usePricing();
  const scaled = useCurvePricing();
  const { quotes, series, underlying } = pricing;
  const step = useStrikeStep();
  const { product } = series;
  const write = useWriters(product);
  const target = useSeriesExport('smile');

  const { frame, marks, summary } = useMemo(() => {
    const implied = (right: Right): Point[] =>
      quotes.flatMap((quote) =>
        quote.right === right && quote.vol?.ok
          ? [[quote.strike.toNumber(), quote.vol.value] as const]
          : [],
      );
    const dots: Line[] = [
      { name: 'Call quotes', points: implied('call'), ink: 'buy', look: 'dots' },
      { name: 'Put quotes', points: implied('put'), ink: 'sell', look: 'dots' },
    ];
    const quoted = dots.flatMap(({ points }) => points);
    const span = spanOf(pricing, step.toNumber(), xsOf(quoted));
    const curve = volCurve(scaled, span);
    const fitted = fittedVolCurve(scaled, span);
    const curves: Line[] = [
      { name: 'Fitted model', points: fitted, ink: 'held', look: 'dashed' },
      { name: fitted.length > 0 ? 'Chain' : 'Model', points: curve, ink: 'ink' },
    ];
    const lines = [...dots, ...curves].filter(({ points }) => points.length > 0);
    const [lowest = '', highest = ''] = [Math.min, Math.max].map((end) =>
      write.vol(end(...ysOf(curve))),
    );
    const shape =
      lowest === highest
        ? `is ${lowest} at every strike`
        : `ranges from ${lowest} to ${highest} across the strikes`;
    return {
      summary: `Volatility ${shape}, with ${countOf(quoted.length, 'quote')} marked.`,
      frame: {
        x: { ...underlyingAxis(product, write, span), title: 'Strike' },
        y: {
          title: 'Volatility',
          domain: domainOf(ysOf([...curve, ...fitted, ...quoted]), 0.15),
          tick: write.vol,
          format: write.vol,
        },
      },
      marks: {
        lines,
        rules: [
          {
            x: underlying.toNumber(),
            text: `now ${write.level(underlying)}`,
            ink: 'accent',
          } as const,
        ],
      },
    };
  }, [pricing, quotes, underlying, scaled, step, product, write]);

  return (
    <>
      <Chart
        title="Volatility by strike"
        summary={summary}
        frame={frame}
        marks={marks}
        target={target}
        height={9}
      />
      <VolCalculator key={series.id} />
    </>
  );
}
