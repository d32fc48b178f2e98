import { memoizeLatest } from '../../engine/collections.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import { Decimal, nearestMultiple } from '../../engine/decimal.ts';
import type { Draft } from '../../engine/strategy/draft.ts';
import { pricedDraft, type PricedLeg } from '../../engine/strategy/priced-draft.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import { useView } from '../view/view-store.ts';
import { useOpenPositions } from './book.ts';
import { positionFor } from './series-position.ts';
import { usePricing, useSeries, useSnapshot, useStrikeStep } from './snapshot.ts';
import { useFee } from './terms.ts';

const previewFor = memoizeLatest(({ underlying, series }: SeriesPricing, step: Decimal): Draft => {
  const nearest = nearestMultiple(underlying, step);
  const strike = isRatio(series.product) ? Decimal.max(nearest, step) : nearest;
  return [{ option: { right: 'call', strike }, quantity: 1 }];
});

/** One call at the money, as an example for a screen that has no draft to show. */
export const usePreview = (): Draft => previewFor(usePricing(), useStrikeStep());

const pricedFor = memoizeLatest(pricedDraft);

export interface ShownDraft {
  readonly draft: Draft;
  /** The legs, with entry prices that the what-if does not change. */
  readonly legs: readonly PricedLeg[];
  /** Whether the legs are the user's own. */
  readonly hasDraft: boolean;
  /** Whether they are the example call. */
  readonly isPreview: boolean;
}

/** The draft. Without one it is the example call or, where the book holds this series, no legs at all. */
export function useShownDraft(): ShownDraft {
  const draft = useView((view) => view.draft);
  const snapshot = useSnapshot();
  const series = useSeries();
  const pricing = snapshot.pricingOf(series);
  const preview = previewFor(pricing, useStrikeStep());
  const { held } = positionFor(useOpenPositions(), snapshot, series);
  const hasDraft = draft.length > 0;
  const isPreview = !hasDraft && held.length === 0;
  const shown = isPreview ? preview : draft;
  return { draft: shown, legs: pricedFor(pricing, shown, useFee()), hasDraft, isPreview };
}
