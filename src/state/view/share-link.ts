import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import type { DailyLimits } from '../../engine/contracts/daily-limits.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import { LEGS, type LegName } from '../../engine/contracts/series.ts';
import { distinct } from '../../engine/decimal.ts';
import { priceOn, type Market } from '../../engine/market/market.ts';
import type { SeriesPricing } from '../../engine/pricing/series-pricing.ts';
import { disruptionTimeline } from '../../engine/settlement/disruption.ts';
import type { Terms } from '../derived/terms.ts';
import { writeLink } from './link.ts';
import { dayKey, type View } from './view.ts';
/** What the link's own series settles on, as far as that is known from the sender's data and limits. */
function settlingOf(
  view: View,
  market: Market,
  ownLimits: DailyLimits,
): Pick<View, 'closes' | 'marks'> {
  const { series, closes, marks } = view;
  const priceOf = (leg: LegName, date: IsoDate) =>
    closes.get(dayKey(series[leg], date)) ?? priceOn(market, series[leg], date);
  const days = disruptionTimeline(series, {
    priceOn: priceOf,
    markOn: (leg, date) => marks.get(dayKey(series[leg], date)),
    ownLimits,
  });
  const counting = days.filter(({ offset, role }) =>
    isRatio(series.product) ? role !== 'after' : offset === 0,
  );
  const legDays = counting.flatMap((day) =>
    LEGS.map((leg) => ({ key: dayKey(series[leg], day.date), ...day[leg] })),
  );
  const hasOwnLimit = LEGS.some((leg) => ownLimits[series[leg].commodity.id]);

  return {
    closes: new Map(legDays.flatMap(({ key, price }) => (price ? [[key, price]] : []))),
    marks: new Map(
      legDays.flatMap(({ key, mark, move }) =>
        isRatio(series.product) && (marks.has(key) || (hasOwnLimit && move)) ? [[key, mark]] : [],
      ),
    ),
  };
}

interface Surroundings extends Terms {
  readonly market: Market;
  readonly dailyLimits: DailyLimits;
}

/**
 * A link that shows the same figures in a browser with other data and other settings: it spells
 * out what the address leaves to those, and drops what would tell of the book.
 */
export function shareLink(
  view: View,
  { legs, quotes, pricer: { model } }: SeriesPricing,
  { market, dailyLimits, ...terms }: Surroundings,
): string {
  const hasSmile = model.smile.length > 0 && model.kind !== 'two-leg';
  return writeLink({
    ...view,
    ...terms,
    ...settlingOf(view, market, dailyLimits),
    subject: view.subject === 'book' ? undefined : view.subject,
    expiry: undefined,
    added:
      view.strikes === 'ladder'
        ? view.added
        : distinct([...view.added, ...quotes.map(({ strike }) => strike)]),
    pinned: new Map([...view.pinned, ...LEGS.map((leg) => [view.series[leg], legs[leg]] as const)]),
    model: {
      twoLeg: model.kind === 'two-leg',
      vol: hasSmile || model.kind === 'two-leg' ? undefined : model.vol,
      smile: hasSmile ? model.smile : undefined,
      legs: model.kind === 'normal' ? view.model.legs : model.legs,
    },
  });
}
