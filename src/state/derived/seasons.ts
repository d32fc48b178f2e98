import { memoizeLatest } from '../../engine/collections.ts';
import type { Series } from '../../engine/contracts/series.ts';
import type { PriceRecord } from '../../engine/market/price-record.ts';
import { type SeasonalHistory, seasonalHistory } from '../../engine/market/seasons.ts';
import { recordInView } from '../link/link-prices.ts';
import { useView } from '../view/view-store.ts';
import { useSeries, useSnapshot } from './snapshot.ts';

const latestRecord = memoizeLatest(recordInView);

/** The earlier prices of the product in view. */
export function usePriceRecord(): PriceRecord {
  const { market, date } = useSnapshot();
  const linkPrices = useView(({ prices }) => prices);
  return latestRecord(market, date, useSeries().product, linkPrices);
}

const chosenSeasons = memoizeLatest(
  (record: PriceRecord, series: Series, skippedYears: readonly number[]): SeasonalHistory =>
    seasonalHistory(record, series, (year) => !skippedYears.includes(year)),
);

/** The series in view, with those of its earlier years that the user has not left out. */
export const useSeasonalHistory = (): SeasonalHistory =>
  chosenSeasons(
    usePriceRecord(),
    useSeries(),
    useView(({ skippedYears }) => skippedYears),
  );
