import { LEGS } from '../../engine/contracts/series.ts';
import { earlierYears } from '../../engine/hedge/earlier-years.ts';
import { importedHistory } from '../../engine/market/history.ts';
import { type Market } from '../../engine/market/market.ts';
import { isAllSample } from '../../engine/market/provenance.ts';
import { recentSeasons, type Season, seasonOfSeries } from '../../engine/market/seasons.ts';
import type { Snapshot } from '../../engine/valuation/snapshot.ts';
import { dayKey, type LinkedDay, type View } from '../link/view.ts';

function seasonsDrawn({ series, date, historyChart }: View, market: Market): Season[] {
  const source = importedHistory(market);
  if (historyChart === 'years') return recentSeasons(source, series, date);
  // The draft's profit runs on past the trade date, where the prices do.
  const through = historyChart === 'profit' ? series.expiry : date;
  return [seasonOfSeries(source, series, through)];
}

/** The sample's history is left out, since every browser makes the same one. */
function seasonsInView(view: View, snapshot: Snapshot): Pick<Season, 'series' | 'days'>[] {
  const pricing = snapshot.pricingOf(view.series);
  if (view.screen === 'hedge') return earlierYears(snapshot.market, pricing).years;
  const isCharted = view.screen === 'chain' && view.panel === 'history';
  return isCharted && !isAllSample(pricing.provenance) ? seasonsDrawn(view, snapshot.market) : [];
}

/** The link's other days, with the settlements behind a history chart or a hedge's earlier years. */
export function withChartedDays(view: View, snapshot: Snapshot): readonly LinkedDay[] {
  const charted = seasonsInView(view, snapshot).flatMap(({ series, days }) =>
    days
      .filter(({ date }) => series !== view.series || date !== view.date)
      .flatMap(({ date, prices }) =>
        LEGS.map((leg): LinkedDay => ({ contract: series[leg], date, price: prices[leg] })),
      ),
  );
  const days = [...view.otherDays, ...charted];
  return [...new Map(days.map((day) => [dayKey(day.contract, day.date), day])).values()];
}
