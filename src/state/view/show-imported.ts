import { addDays, type IsoDate } from '../../engine/calendar/iso-date.ts';
import { tradeDateOn } from '../../engine/calendar/trade-date.ts';
import { ALL_PRODUCTS } from '../../engine/contracts/products.ts';
import type { Series } from '../../engine/contracts/series.ts';
import { listedSeries } from '../../engine/listing/listed-series.ts';
import { businessDayOnOrBefore } from '../../engine/calendar/business-days.ts';
import { legsOn, type Market, priceOn } from '../../engine/market/market.ts';
import { toSeries } from './moves.ts';
import { pricesOn } from './price-edits.ts';
import { currentView, goTo } from './view-store.ts';
import { currentFutures } from '../prices/saved-market.ts';
import { extentsOf, type PackedMarket, unpackMarket } from '../prices/packed-market.ts';

const MOST_DAYS_TRIED = 60;

/** A contract's history runs on for about three weeks after its options have expired. */
const DAYS_BEFORE_END = 30;

/** Whether the prices have a leg's month in an earlier year, as ZCH25 is for ZCH27. */
const hasEarlierYear = ({ histories }: Market, { first, second }: Series): boolean =>
  [...histories.keys()].some((id) =>
    [first, second].some((leg) => id < leg.id && id.slice(0, -2) === leg.id.slice(0, -2)),
  );

/**
 * Moves the view to a date and series that the new prices cover, and changes as little as possible.
 */
export function showImported(prices: PackedMarket): void {
  const view = currentView();
  const market = currentFutures();
  const imported = unpackMarket(prices);
  const products = [view.series.product, ...ALL_PRODUCTS];
  const seriesOn = (date: IsoDate) =>
    [view.series, ...products.flatMap((product) => listedSeries(product, { ...view, date }))].find(
      (series) =>
        [series.first, series.second].some((leg) => priceOn(imported, leg, date)) &&
        series.expiry >= date &&
        legsOn(market, series, date),
    );

  // On the Hedge screen, earlier years are imported to compare with today's roll, so the trade date
  // must not move back to them.
  const isHistory = hasEarlierYear(imported, view.series) && seriesOn(view.date) !== view.series;
  if (view.screen === 'hedge' && isHistory) return;

  const ends = [...new Set(extentsOf(prices).map(({ to }) => to))]
    .sort()
    .reverse()
    .slice(0, MOST_DAYS_TRIED);
  const candidates = ends.flatMap((end) => [
    end,
    businessDayOnOrBefore(addDays(end, -DAYS_BEFORE_END)),
  ]);
  const date = [view.date, ...candidates].find((day) => tradeDateOn(day).ok && seriesOn(day));
  const series = date && seriesOn(date);
  // The link's prices for these months are dropped, so that the imported ones show.
  const { prices: given, otherDays } = pricesOn(date ?? view.date);
  const kept = {
    prices: new Map([...given].filter(([{ id }]) => !imported.histories.has(id))),
    otherDays: otherDays.filter(({ contract }) => !imported.histories.has(contract.id)),
  };
  goTo(series ? { date, ...kept, whatIf: {}, ...toSeries(series) } : kept);
}
