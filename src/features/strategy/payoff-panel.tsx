import { useMemo } from 'react';
import { Decimal, distinct, nearestMultiple } from '../../engine/decimal.ts';
import { formatModelDollars } from '../../engine/notation/numbers.ts';
import { across, densityCurve, expiryCurve, profitCurve } from '../../engine/strategy/curves.ts';
import { nameOf } from '../../engine/strategy/draft-name.ts';
import { profitOf } from '../../engine/strategy/draft-value.ts';
import { withStrikesMoved } from '../../engine/strategy/draft.ts';
import { type Holding, payoffProfile } from '../../engine/strategy/payoff.ts';
import { pricedDraft } from '../../engine/strategy/priced-draft.ts';
import { usePreview, useShownDraft } from '../../state/derived/draft.ts';
import { useWriters } from '../../state/derived/notation.ts';
import {
  usePricing,
  useSeries,
  useStrikeStep,
  useWhatIfPricing,
} from '../../state/derived/snapshot.ts';
import { useFee } from '../../state/derived/terms.ts';
import { setDraft } from '../../state/view/draft-edits.ts';
import { currentView, slideView, useView } from '../../state/view/view-store.ts';
import { Chart } from '../../ui/chart/chart.tsx';
import type { Handle, Line, Marks } from '../../ui/chart/plot-types.ts';
import {
  profitAxis,
  steadyDomain,
  underlyingAxis,
  useCurvePricing,
  useSpan,
} from './chart-parts.ts';
import { underlyingLabel, useDraftExport } from './draft-words.ts';
import { payoffSummary } from './payoff-words.ts';

function useStrikeHandles(): Handle[] {
  const series = useSeries();
  const step = useStrikeStep();
  const { legs, isPreview } = useShownDraft();
  const write = useWriters(series.product);
  const preview = usePreview();

  return useMemo(
    () =>
      legs.flatMap(({ option, quantity }, index): Handle[] => {
        if (!option) return [];
        const onMove = (to: number, all: boolean) => {
          const draft = isPreview ? preview : currentView().draft;
          const from = draft[index]?.option?.strike;
          const distance = from && nearestMultiple(new Decimal(to), step).minus(from);
          if (distance && !distance.isZero())
            setDraft(
              withStrikesMoved(series, draft, distance, all ? undefined : index),
              undefined,
              slideView,
            );
        };
        const text = write.strike(option.strike) + (option.right === 'call' ? 'C' : 'P');
        return [
          {
            x: option.strike.toNumber(),
            text,
            label: `Strike of leg ${index + 1}`,
            ink: quantity > 0 ? 'buy' : 'sell',
            step: step.toNumber(),
            onMove,
          },
        ];
      }),
    [legs, isPreview, preview, series, step, write],
  );
}

interface PayoffChartProps {
  readonly holdings: readonly Holding[];
  readonly handles: readonly Handle[];
  readonly target: ReturnType<typeof useDraftExport>;
}

function PayoffChart({ holdings, handles, target }: PayoffChartProps) {
  const pricing = usePricing();
  const live = useWhatIfPricing();
  const curvePricing = useCurvePricing();
  const compare = useView((view) => view.compare);
  const fee = useFee();
  const { carry, series } = pricing;
  const { product } = series;
  const write = useWriters(product);

  const compared = useMemo(() => pricedDraft(pricing, compare, fee), [pricing, compare, fee]);
  const span = useSpan(useMemo(() => [...holdings, ...compared], [holdings, compared]));
  const fixed = useMemo(() => {
    const atExpiry = (legs: readonly Holding[]) =>
      legs.length > 0 ? expiryCurve(pricing, legs, span) : [];
    const profile = payoffProfile(product, holdings);
    const ends = profile.breakevens.flatMap(({ from, to }) => distinct([from, to]));
    const dots = ends
      .filter((end) => end.isFinite())
      .map((end) => ({ at: [end.toNumber(), 0] as const, text: write.between(end) }));
    return {
      own: atExpiry(holdings),
      other: atExpiry(compared),
      dots,
      tabulatedAt: across(span),
      summary: payoffSummary(product, profile, write),
    };
  }, [pricing, product, holdings, compared, span, write]);
  const before = useMemo(
    () => profitCurve(curvePricing, holdings, span),
    [curvePricing, holdings, span],
  );

  const [low, high] = steadyDomain([...fixed.own, ...fixed.other], before);
  // The strikes' handles sit along the foot of the plot, and need room under the lowest line.
  const frame = useMemo(
    () => ({
      x: { ...underlyingAxis(product, write, span), label: underlyingLabel(series) },
      y: profitAxis([low - (high - low) / 10, high]),
    }),
    [series, product, write, span, low, high],
  );

  const level = write.level(live.underlying);
  const now =
    live === pricing
      ? `now ${level}`
      : `at ${level}: ${formatModelDollars(profitOf(holdings)(live), { signed: true })}`;
  const lines: Line[] = [
    { name: 'At expiry', points: fixed.own, ink: 'ink', tinted: true },
    {
      name: live.days === pricing.days ? 'Today' : `${live.days} d left`,
      points: before,
      ink: 'buy',
      look: 'dashed',
    },
  ];
  if (compared.length > 0)
    lines.push({
      name: `Pinned ${nameOf(compare).name.toLowerCase()}`,
      points: fixed.other,
      ink: 'sell',
      look: 'dotted',
    });

  const marks: Marks = {
    lines,
    handles,
    dots: fixed.dots,
    tabulatedAt: fixed.tabulatedAt,
    backdrop: { name: 'Chance', points: densityCurve(live, span) },
    rules: [
      { x: live.underlying.toNumber(), text: now, ink: 'accent' },
      ...(carry
        ? [{ x: -carry.amount.toNumber(), text: 'full carry', ink: 'held', minor: true } as const]
        : []),
    ],
  };
  return (
    <Chart title="Payoff" summary={fixed.summary} frame={frame} marks={marks} target={target} />
  );
}

/** Works out what no what-if changes, so that a slider's step renders only the chart inside it. */
export function PayoffPanel({ holdings }: { holdings: readonly Holding[] }) {
  const handles = useStrikeHandles();
  const target = useDraftExport('payoff', holdings);
  return <PayoffChart holdings={holdings} handles={handles} target={target} />;
}
