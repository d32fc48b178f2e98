import { formatDate } from '../../engine/calendar/date-names.ts';
import { daysBetween, type IsoDate } from '../../engine/calendar/iso-date.ts';
import type { Product } from '../../engine/contracts/products.ts';
import { seriesTitle, type Series } from '../../engine/contracts/series.ts';
import { listedSeries } from '../../engine/listing/listed-series.ts';
import { storageRateFor } from '../../engine/market/storage-rates.ts';
import { announce } from '../toasts.ts';
import { currentTradeDate } from '../today.ts';
import { pricesOn } from './price-edits.ts';
import { lastHedgeSize, keptWork } from './kept-work.ts';
import { currentView, goTo } from './view-store.ts';
import { firstSeries, type View } from '../link/view.ts';

/**
 * No series is listed further ahead than this. On an earlier trade date, the user must want the
 * same months of an earlier year.
 */
const FURTHEST_DAYS = 800;

/** What changes in the view with its series. */
export function toSeries(series: Series): Partial<View> {
  const { series: current, storage } = currentView();
  if (series === current) return {};
  // A link's storage rate holds for the product's other pairs only if it was the sender's own.
  const keepsStorage =
    series.product === current.product && !storage?.eq(storageRateFor(current).value);
  return {
    series,
    ...keptWork(series),
    option: [],
    instructions: new Map(),
    exchangeRatio: undefined,
    storage: keepsStorage ? storage : undefined,
    ...(series.product.quotation !== current.product.quotation && {
      hedgeSize: lastHedgeSize(series.product),
    }),
  };
}

export const chooseSeries = (series: Series): void => goTo(toSeries(series));

export const chooseProduct = (product: Product): void =>
  chooseSeries(firstSeries(product, currentView()));

/**
 * Returns the series itself if it trades on the date, and otherwise the same months of the year
 * that does.
 */
export function seriesOn(series: Series, date: IsoDate): Series {
  const days = daysBetween(date, series.expiry);
  if (days >= 0 && days <= FURTHEST_DAYS) return series;
  const asOf = { ...currentView(), date };
  const months = ({ first, second }: Series) => first.month.slice(5) + second.month.slice(5);
  return (
    listedSeries(series.product, asOf).find((other) => months(other) === months(series)) ??
    firstSeries(series.product, asOf)
  );
}

/** What changes in the view with its trade date. */
export const toDate = (date: IsoDate): Partial<View> => ({ date, ...pricesOn(date) });

export function chooseDate(date: IsoDate): void {
  const view = currentView();
  if (date === view.date) return;
  const series = seriesOn(view.series, date);
  // Today, or a date beyond a lesson's example, is the user's own choice, which Learn must keep.
  const exampleOf =
    series === view.series && date !== currentTradeDate() ? view.exampleOf : undefined;
  goTo({ ...toDate(date), whatIf: {}, ...toSeries(series), exampleOf });
  if (series !== view.series && view.draft.length > 0) {
    announce(
      `${seriesTitle(view.series)} does not trade on ${formatDate(date)}. Its draft is kept for when you return.`,
    );
  }
}
