import { useMemo } from 'react';
import { formatDayAndMonth } from '../../engine/calendar/date-names.ts';
import { RIGHTS, strikesOf } from '../../engine/contracts/option.ts';
import { legName, seriesTitle } from '../../engine/contracts/series.ts';
import { underlyingTick } from '../../engine/contracts/underlying.ts';
import { Decimal, distinct, nearestMultiple } from '../../engine/decimal.ts';
import { carryAt } from '../../engine/hedge/ways.ts';
import { across, densityCurve, spanOf } from '../../engine/strategy/curves.ts';
import { useSeriesExport } from '../../state/derived/exports.ts';
import { useWriters, type Writers } from '../../state/derived/notation.ts';
import { useStrikeStep } from '../../state/derived/snapshot.ts';
import { Card } from '../../ui/card.tsx';
import { Chart } from '../../ui/chart/chart.tsx';
import type { Frame, Line, Marks } from '../../ui/chart/plot-types.ts';
import { domainOf, ysOf } from '../../ui/chart/scales.ts';
import styles from './hedge-page.module.css';
import type { Comparison } from './use-comparison.ts';
import { SIDE_WORDS, WAY_INKS } from './wording.ts';

function plotOf(
  comparison: Comparison,
  step: Decimal,
  write: Writers,
): { frame: Frame; marks: Marks } {
  const { roll, results, chosen, cost } = comparison;
  const { pricing } = roll;
  const { series, underlying, carry } = pricing;
  const { product } = series;
  const strikes = strikesOf(results.flatMap(({ way }) => way.legs));
  const span = spanOf(pricing, step.toNumber(), strikes.map(Number));
  // Every line is straight between the strikes.
  const corners = distinct([...span.map((end) => new Decimal(end)), ...strikes]);

  const lines = results.map(({ way }): Line => ({
    name: way.name,
    ink: WAY_INKS[way.id],
    look: way === chosen.way ? 'thick' : way.id === 'wait' ? 'dashed' : 'thin',
    points: corners.map((spread) => [spread.toNumber(), carryAt(roll, way, spread).toNumber()]),
  }));
  if (cost) {
    const points = span.map((end) => [end, cost.toNumber()] as const);
    lines.push({ name: 'My cost', ink: 'accent', look: 'dotted', points });
  }

  const frame: Frame = {
    namesLines: true,
    x: {
      title: `${legName(series, 'first')} − ${legName(series, 'second')} on ${formatDayAndMonth(series.expiry)}`,
      domain: span,
      tick: write.strike,
      format: write.nearLevel,
      leastStep: underlyingTick(product).toNumber(),
    },
    y: {
      title: `${SIDE_WORDS[roll.side].result}, ${product.quotation.unit}`,
      domain: domainOf(
        lines.flatMap(({ points }) => ysOf(points)),
        0.04,
      ),
      tick: write.strike,
      format: (value) => {
        const exact = new Decimal(value);
        return comparison.write(
          comparison.notation === 'eighths' ? nearestMultiple(exact, product.premiumTick) : exact,
        );
      },
    },
  };
  const marks: Marks = {
    lines,
    tabulatedAt: across(span),
    backdrop: { name: 'The model’s chance of each spread', points: densityCurve(pricing, span) },
    rules: [
      { x: underlying.toNumber(), text: `now ${write.level(underlying)}`, ink: 'accent' },
      ...(carry
        ? [{ x: -carry.amount.toNumber(), text: 'full carry', ink: 'held', minor: true } as const]
        : []),
    ],
  };
  return { frame, marks };
}

export function CarryChart({ comparison }: { comparison: Comparison }) {
  const { side, pricing } = comparison.roll;
  const { product } = pricing.series;
  const step = useStrikeStep();
  const write = useWriters(product);
  const target = useSeriesExport('roll');
  const { frame, marks } = useMemo(
    () => plotOf(comparison, step, write),
    [comparison, step, write],
  );
  const title = SIDE_WORDS[side].result;
  const heading = `${title} by each way to roll a ${side} hedge in ${seriesTitle(pricing.series)}`;
  const details = RIGHTS.flatMap((right) => {
    const { strike, premium } = comparison.roll.options[right];
    return premium ? [`The ${write.strike(strike)} ${right} costs ${write.premium(premium)}.`] : [];
  });
  return (
    <Card
      title={title}
      subtitle={`${product.quotation.unit}, at each spread on expiry day`}
      className={styles.chart}
    >
      <Chart
        title={title}
        summary={`One line for each way to roll shows the ${title.toLowerCase()} at each level of the spread on ${formatDayAndMonth(pricing.series.expiry)}.`}
        frame={frame}
        marks={marks}
        target={{ ...target, heading, details }}
      />
      <p className={styles.axis}>The spread when you roll: {frame.x.title}</p>
    </Card>
  );
}
