// If a screen draws other days or earlier years, its link carries the sender's prices for them.

import { type IsoDate, yearOf } from '../../engine/calendar/iso-date.ts';
import { FIRST_PRICE_DATE } from '../../engine/calendar/trade-date.ts';
import { range } from '../../engine/collections.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import { commoditiesOf } from '../../engine/contracts/products.ts';
import { LEGS, type Series } from '../../engine/contracts/series.ts';
import { importedHistory, settledThrough } from '../../engine/market/history.ts';
import { priceOn } from '../../engine/market/market.ts';
import type { PriceRecord } from '../../engine/market/price-record.ts';
import { type Season, seasonalHistory, yearOfSeries } from '../../engine/market/seasons.ts';
import { reviewsToShow, storageReview } from '../../engine/market/storage-review.ts';
import { earlierCurve, monthsThrough } from '../../engine/valuation/forward-curve.ts';
import { priceChanges } from '../../engine/valuation/price-changes.ts';
import type { Snapshot } from '../../engine/valuation/snapshot.ts';
import { boardSeries, spreadBoard } from '../../engine/valuation/spread-board.ts';
import { recordInView } from '../link/link-prices.ts';
import { LONGEST_LINK, writeLink } from '../link/link.ts';
import { CURVE_DAYS_AGO, dayKey, type LinkedDay, showsSeasons, type View } from '../link/view.ts';

/**
 * Some days of some contracts. If a link is too long, the stretches of earlier years are dropped.
 */
interface Stretch {
  readonly contracts: readonly Contract[];
  readonly dates: readonly IsoDate[];
  readonly earlierYear?: number;
}

const stretchOf = (series: Series, days: readonly { date: IsoDate }[]): Stretch => ({
  contracts: LEGS.map((leg) => series[leg]),
  dates: days.map(({ date }) => date),
});

const earlierStretch = (series: Series, days: readonly { date: IsoDate }[]): Stretch => ({
  ...stretchOf(series, days),
  earlierYear: yearOfSeries(series),
});

const seasonsOf = ({ series, skippedYears }: View, record: PriceRecord) =>
  seasonalHistory(record, series, (year) => !skippedYears.includes(year));

function seasonalChart(view: View, record: PriceRecord): Stretch[] {
  const { thisYear, earlier } = seasonsOf(view, record);
  return [
    stretchOf(view.series, thisYear.days),
    ...earlier.map(({ series, days }) => earlierStretch(series, days)),
  ];
}

/** A hedge's table replays each year on its first and last days alone. */
const replayedYear = ({ series, atThisPoint, toExpiry }: Season): Stretch =>
  earlierStretch(series, [atThisPoint ?? [], toExpiry?.end ?? []].flat());

/** Every month that the Market screen lists. */
function marketMonths(view: View, snapshot: Snapshot): Contract[] {
  const pairs = boardSeries(snapshot.market, view.series, view);
  return commoditiesOf(view.series.product).flatMap((commodity) =>
    monthsThrough(snapshot, commodity, pairs),
  );
}

function marketScreen(view: View, snapshot: Snapshot, record: PriceRecord): Stretch[] {
  const { series, date, curveDays, skippedYears } = view;
  const contracts = marketMonths(view, snapshot);
  const { latest, previous } = priceChanges(snapshot, record, series.product);
  const curveDates = commoditiesOf(series.product).flatMap((commodity) =>
    curveDays.flatMap((day) =>
      day === 'today'
        ? []
        : (earlierCurve(record, commodity, contracts, CURVE_DAYS_AGO[day])?.date ?? []),
    ),
  );
  const reviewed = reviewsToShow(series, date).current;
  return [
    { contracts, dates: [latest ?? [], previous ?? [], curveDates].flat() },
    ...(reviewed ? [stretchOf(reviewed, storageReview(snapshot.market, reviewed, date).days)] : []),
    ...spreadBoard(snapshot, record, series, view, skippedYears).flatMap(({ earlier }) =>
      earlier.map((year) => earlierStretch(year.series, [year.day])),
    ),
    ...seasonalChart(view, record),
  ];
}

function stretchesDrawn(view: View, snapshot: Snapshot, record: PriceRecord): Stretch[] {
  const { screen, panel, historyChart, series, date } = view;
  if (screen === 'market') return marketScreen(view, snapshot, record);
  if (screen !== 'hedge' && (screen !== 'chain' || panel !== 'history')) return [];
  if (showsSeasons(historyChart)) return seasonalChart(view, record);
  if (screen === 'hedge') return seasonsOf(view, record).earlier.map(replayedYear);
  // The draft's profit runs on past the trade date, where the prices do.
  const through = historyChart === 'profit' ? series.expiry : date;
  return [stretchOf(series, settledThrough(importedHistory(snapshot.market), series, through))];
}

function withStretches(view: View, { market }: Snapshot, stretches: readonly Stretch[]): View {
  const days = stretches.flatMap(({ contracts, dates }) =>
    contracts.flatMap((contract) =>
      dates.flatMap((date): LinkedDay[] => {
        const price = priceOn(market, contract, date);
        return price && date !== view.date ? [{ contract, date, price }] : [];
      }),
    ),
  );
  const byKey = new Map(
    [...view.otherDays, ...days].map((day) => [dayKey(day.contract, day.date), day]),
  );
  return { ...view, otherDays: [...byKey.values()] };
}

/**
 * Includes as many earlier years as fit, the latest first. The recipient's other years are switched
 * off, so that both see the same comparison.
 */
function withYearsThatFit(view: View, snapshot: Snapshot, stretches: readonly Stretch[]): View {
  const drawn = stretches.filter(({ dates }) => dates.length > 0);
  const years = [...new Set(drawn.flatMap(({ earlierYear }) => earlierYear ?? []))].sort();
  const [oldest] = years;
  if (oldest === undefined) return withStretches(view, snapshot, drawn);

  const withYearsFrom = (first: number): View => ({
    ...withStretches(
      view,
      snapshot,
      drawn.filter(({ earlierYear = first }) => earlierYear >= first),
    ),
    skippedYears: [
      ...new Set([...view.skippedYears, ...range(yearOf(FIRST_PRICE_DATE), first - 1)]),
    ],
    unsentYears: [...view.unsentYears, ...years.filter((year) => year < first)],
  });
  const fits = (first: number) => writeLink(withYearsFrom(first)).length <= LONGEST_LINK;
  return withYearsFrom(years.find(fits) ?? Math.max(...years) + 1);
}

/**
 * Adds to a shared view the prices of the other days that its screen draws. The sample's are left out,
 * since every browser makes the same ones. `linkPrices` are those of a link that the sender has open.
 */
export function withHistory(view: View, snapshot: Snapshot, linkPrices: View['prices']): View {
  const record = recordInView(snapshot.market, view.date, view.series.product, linkPrices);
  const months = view.screen === 'market' ? marketMonths(view, snapshot) : [];
  const prices = new Map([
    ...months.map((contract) => [contract, snapshot.priceOf(contract)] as const),
    ...view.prices,
  ]);
  const stretches = record.isMadeUp ? [] : stretchesDrawn(view, snapshot, record);
  return withYearsThatFit({ ...view, prices }, snapshot, stretches);
}
