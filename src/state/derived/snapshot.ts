// The trade date's snapshot, and the what-if on it. Each is remembered until its inputs change, and
// is shared by every part of the page that asks for it.

import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { memoizeLatest } from '../../engine/collections.ts';
import type { Series } from '../../engine/contracts/series.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { strikeStep } from '../../engine/listing/strike-step.ts';
import type { Market } from '../../engine/market/market.ts';
import type { ModelInputs } from '../../engine/valuation/models/table.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import { type Snapshot, type SnapshotInputs, snapshotOf } from '../../engine/valuation/snapshot.ts';
import { underWhatIf } from '../../engine/valuation/what-if.ts';
import { withLinkPrices } from '../link/link-prices.ts';
import { keptWork } from '../view/kept-work.ts';
import { useTrailingWhatIf } from '../view/trailing-what-if.ts';
import { useView } from '../view/view-store.ts';
import type { View } from '../link/view.ts';
import { useSavedPrices, useUnlicensedPrices } from './prices.ts';
import { useAsOf, useOwnRate, useOwnStorage } from './terms.ts';

/**
 * Each set of saved prices has its own memos, so that asking for one snapshot does not evict the
 * other.
 */
const newMemos = () => ({
  marketFor: memoizeLatest((saved: Market, prices: View['prices'], otherDays: View['otherDays']) =>
    withLinkPrices(saved, { prices, otherDays }),
  ),

  snapshotFor: memoizeLatest(
    (
      market: Market,
      date: IsoDate,
      prices: View['prices'],
      rate: number | undefined,
      storage: SnapshotInputs['storage'],
      inView: Series,
      inputs: ModelInputs,
    ) =>
      snapshotOf({
        market,
        date,
        prices,
        rate,
        storage,
        modelInputs: (series) => (series === inView ? inputs : keptWork(series).model),
      }),
  ),
});

const allMemos = newMemos();
const unlicensedMemos = newMemos();
const whatIfFor = memoizeLatest(underWhatIf);
const trailingFor = memoizeLatest(underWhatIf);
const stepFor = memoizeLatest(strikeStep);

export const useSeries = (): Series => useView(({ series }) => series);

function useSnapshotOf(saved: Market, { marketFor, snapshotFor }: typeof allMemos): Snapshot {
  const prices = useView((view) => view.prices);
  const otherDays = useView((view) => view.otherDays);
  const inputs = useView((view) => view.model);
  const market = marketFor(saved, prices, otherDays);
  return snapshotFor(
    market,
    useAsOf().date,
    prices,
    useOwnRate(),
    useOwnStorage(),
    useSeries(),
    inputs,
  );
}

export const useSnapshot = (): Snapshot => useSnapshotOf(useSavedPrices(), allMemos);

/** The snapshot without the sources whose prices may not be passed on. */
export const useUnlicensedSnapshot = (): Snapshot =>
  useSnapshotOf(useUnlicensedPrices(), unlicensedMemos);

/** The snapshot as the what-if sliders have moved it. While they are at rest it is the same object. */
function useWhatIfSnapshot(): Snapshot {
  const whatIf = useView((view) => view.whatIf);
  return whatIfFor(useSnapshot(), useSeries(), whatIf);
}

/** The what-if snapshot for parts that are slow to draw. It may lag a moving slider by a frame. */
export const useTrailingSnapshot = (): Snapshot =>
  trailingFor(useSnapshot(), useSeries(), useTrailingWhatIf());

/** The series in view, on the trade date. */
export const usePricing = (): SeriesPricing => useSnapshot().pricingOf(useSeries());

export const useWhatIfPricing = (): SeriesPricing => useWhatIfSnapshot().pricingOf(useSeries());

export const useTrailingPricing = (): SeriesPricing => useTrailingSnapshot().pricingOf(useSeries());

export const useStrikeStep = (): Decimal => stepFor(useSeries(), useAsOf());
