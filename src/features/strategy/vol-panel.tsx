import { useMemo } from 'react';
import type { Right } from '../../engine/contracts/option.ts';
import { volAt } from '../../engine/pricing/pricer.ts';
import { across, spanOf } from '../../engine/strategy/curves.ts';
import { useSeriesExport } from '../../state/derived/exports.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { usePricing, useStrikeStep } from '../../state/derived/pricing.ts';
import { Chart } from '../../ui/chart/chart.tsx';
import type { Line, Point } from '../../ui/chart/plot-types.ts';
import { domainOf, xsOf, ysOf } from '../../ui/chart/scales.ts';
import { underlyingAxis, useCurvePricer } from './chart-parts.ts';
import { VolCalculator } from './vol-calculator.tsx';

export function VolPanel() {
  const { pricer, quotes } = usePricing();
  const { model } = useCurvePricer();
  const step = useStrikeStep();
  const { product } = pricer.series;
  const write = useWriters(product);
  const target = useSeriesExport('smile');

  const { frame, marks } = useMemo(() => {
    const implied = (right: Right): Point[] =>
      quotes.flatMap((quote) =>
        quote.right === right && quote.vol?.ok
          ? [[quote.strike.toNumber(), quote.vol.value] as const]
          : [],
      );
    const dots: Line[] = [
      { name: 'Call settlements', points: implied('call'), ink: 'buy', look: 'dots' },
      { name: 'Put settlements', points: implied('put'), ink: 'sell', look: 'dots' },
    ];
    const quoted = dots.flatMap(({ points }) => points);
    const span = spanOf(pricer, step.toNumber(), xsOf(quoted));
    const curve = across(span).map((strike): Point => [
      strike,
      model.kind === 'two-leg' ? model.vol : volAt(model, strike),
    ]);
    const lines: Line[] = [
      ...dots.filter(({ points }) => points.length > 0),
      {
        name: model.kind === 'two-leg' ? 'Model, at the money' : 'Model',
        points: curve,
        ink: 'ink',
      },
    ];
    return {
      frame: {
        x: { ...underlyingAxis(product, write, span), title: 'Strike' },
        y: {
          title: 'Volatility',
          domain: domainOf(ysOf([...curve, ...quoted]), 0.15),
          tick: write.vol,
          format: write.vol,
        },
      },
      marks: {
        lines,
        rules: [
          {
            x: pricer.underlying,
            text: `now ${write.nearLevel(pricer.underlying)}`,
            ink: 'accent',
          } as const,
        ],
      },
    };
  }, [pricer, quotes, model, step, product, write]);

  return (
    <>
      <Chart title="Smile" frame={frame} marks={marks} target={target} height={9} />
      <VolCalculator key={pricer.series.id} />
    </>
  );
}
