import { useMemo } from 'react';
import { strikesOf } from '../../engine/contracts/option.ts';
import type { Product } from '../../engine/contracts/products.ts';
import { underlyingName, underlyingTick } from '../../engine/contracts/underlying.ts';
import { formatCompactDollars, formatModelDollars } from '../../engine/notation/numbers.ts';
import { type Point, type Span, spanOf } from '../../engine/strategy/curves.ts';
import { type Holding, payoffProfile } from '../../engine/strategy/payoff.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import type { Snapshot } from '../../engine/valuation/snapshot.ts';
import { underWhatIf } from '../../engine/valuation/what-if.ts';
import type { Writers } from '../../state/derived/notation.ts';
import { usePricing, useSeries, useSnapshot, useStrikeStep } from '../../state/derived/snapshot.ts';
import { useView } from '../../state/view/view-store.ts';
import type { Axis } from '../../ui/chart/plot-types.ts';
import { domainOf, ysOf } from '../../ui/chart/scales.ts';

/** The stretch of the underlying that a draft's charts show. The what-if does not move it. */
export function useSpan(holdings: readonly Holding[]): Span {
  const pricing = usePricing();
  const step = useStrikeStep();
  return useMemo(() => {
    const { breakevens } = payoffProfile(pricing.series.product, holdings);
    const levels = [...strikesOf(holdings), ...breakevens.flatMap(({ from, to }) => [from, to])]
      .map(Number)
      .filter(Number.isFinite);
    return spanOf(pricing, step.toNumber(), levels);
  }, [pricing, step, holdings]);
}

/**
 * The snapshot with the what-if's time and volatility but not its price, because a curve covers
 * every price.
 */
export function useCurveSnapshot(): Snapshot {
  const snapshot = useSnapshot();
  const series = useSeries();
  const days = useView(({ whatIf }) => whatIf.days);
  const volScale = useView(({ whatIf }) => whatIf.volScale);
  return useMemo(
    () => underWhatIf(snapshot, series, { days, volScale }),
    [snapshot, series, days, volScale],
  );
}

export const useCurvePricing = (): SeriesPricing => useCurveSnapshot().pricingOf(useSeries());

export const underlyingAxis = (product: Product, write: Writers, domain: Span): Axis => ({
  title: underlyingName(product),
  domain,
  tick: write.strike,
  format: write.nearLevel,
  leastStep: underlyingTick(product).toNumber(),
});

export const profitAxis = (domain: Span): Axis => ({
  title: 'Profit in dollars',
  domain,
  tick: formatCompactDollars,
  format: (amount) => formatModelDollars(amount, { signed: true }),
});

const GROWTH = 1.5;

/**
 * An axis range that holds zero and the `fixed` points. To hold the `moving` points it grows in
 * large steps, so that the axis seldom changes while a slider moves.
 */
export function steadyDomain(fixed: readonly Point[], moving: readonly Point[]): Span {
  const [low, high] = domainOf([0, ...ysOf(fixed)]);
  const reach = (excess: number) =>
    excess > 0
      ? ((high - low) / 4) *
        GROWTH ** Math.ceil(Math.max(0, Math.log((4 * excess) / (high - low)) / Math.log(GROWTH)))
      : 0;
  return [
    low - reach(low - Math.min(...ysOf(moving))),
    high + reach(Math.max(...ysOf(moving)) - high),
  ];
}
