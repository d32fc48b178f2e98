import { isCalendarSpread, isRatio } from '../../engine/contracts/products.ts';
import { LEGS } from '../../engine/contracts/series.ts';
import { disruptionTimeline } from '../../engine/settlement/disruption.ts';
import { RATE_OF_VERSION_1 } from '../settings/settings-format.ts';
import { dayKey, type View } from './view.ts';

/** Version 1 took a limit move between two of a link's closes as real. Later ones mark it outright. */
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

/** In version 1 a spread's volatility or smile was the normal model's, and the usual rate was 4%. */
function withPremiumsKept(view: View): View {
  const { kind, vol, smile, legs } = view.model;
  if ((vol ?? smile ?? legs) === undefined) return view;
  return {
    ...view,
    model: isCalendarSpread(view.series.product)
      ? { ...view.model, kind: kind ?? 'normal' }
      : view.model,
    usualRate: view.rate === undefined ? RATE_OF_VERSION_1 : undefined,
  };
}

/** The first makes the view of a version 1 link mean what it meant then, and so on. */
export const LINK_MIGRATIONS: readonly ((view: View) => View)[] = [
  (view) => withPremiumsKept(withLimitDaysMarked(view)),
  // Version 3 gives no parameter another meaning. It only stopped writing typed prices to the address.
  (view) => view,
];
