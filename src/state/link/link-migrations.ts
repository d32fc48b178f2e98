import { isCalendarSpread, isRatio } from '../../engine/contracts/products.ts';
import { LEGS } from '../../engine/contracts/series.ts';
import { disruptionTimeline } from '../../engine/settlement/disruption.ts';
import { RATE_OF_VERSION_1 } from '../settings/settings-format.ts';
import { dayKey, type View } from './view.ts';

/**
 * In version 1, two closes a daily limit apart counted as a limit move. Later versions need it to
 * be marked.
 */
function withLimitDaysMarked(view: View): View {
  const { series, closes, marks } = view;
  if (!isRatio(series.product) || closes.size === 0) return view;
  const days = disruptionTimeline(series, {
    priceOn: (leg, date) => closes.get(dayKey(series[leg], date)),
    markOn: (leg, date) => marks.get(dayKey(series[leg], date)),
  });
  const limitDays = days.flatMap((day) =>
    LEGS.filter((leg) => day[leg].mark === 'limit').map(
      (leg) => [dayKey(series[leg], day.date), 'limit'] as const,
    ),
  );
  return { ...view, marks: new Map([...marks, ...limitDays]) };
}

const namesVol = ({ model: { vol, smile, legs } }: View): boolean =>
  (vol ?? smile ?? legs) !== undefined;

/** In version 1 a spread's volatility or smile was the normal model's, and the usual rate was 4%. */
function withPremiumsKept(view: View): View {
  if (!namesVol(view)) return view;
  return {
    ...view,
    model: isCalendarSpread(view.series.product)
      ? { ...view.model, kind: view.model.kind ?? 'normal' }
      : view.model,
    usualRate: view.rate === undefined ? RATE_OF_VERSION_1 : undefined,
  };
}

/**
 * Before version 3, the recipient's own quotes priced a shared draft, so the link showed different
 * figures from the sender's. A link with both a volatility and a fee must have come from Share.
 */
function withOwnQuotesAside(view: View): View {
  const isShared = namesVol(view) && view.fee !== undefined;
  return isShared ? { ...view, model: { ...view.model, ignoresQuotes: true } } : view;
}

/**
 * The first migration gives a version 1 link the meaning that it had then, the second does that for
 * version 2, and so on.
 */
export const LINK_MIGRATIONS: readonly ((view: View) => View)[] = [
  (view) => withPremiumsKept(withLimitDaysMarked(view)),
  withOwnQuotesAside,
];
