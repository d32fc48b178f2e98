import { LEGS } from '../../engine/contracts/series.ts';
import { writeLink } from '../link/link.ts';
import type { View } from '../link/view.ts';
import { useSetting } from '../settings/settings-store.ts';
import { useView } from '../view/view-store.ts';
import { sharedView } from './share-link.ts';
import { useSnapshot, useUnlicensedSnapshot } from './snapshot.ts';
import { useFee, useNotation } from './terms.ts';

/** Where only samples are left, the link gives no prices, so that the recipient's own are used. */
function withoutSamples(shared: View, view: View): View {
  if (!LEGS.some((leg) => shared.prices.get(view.series[leg])?.source === 'sample')) return shared;
  const { draft, compare, option, model } = view;
  const prices = new Map([...shared.prices].filter(([, { source }]) => source !== 'sample'));
  const rollOptions = view.screen === 'hedge' ? view.rollOptions : {};
  return { ...shared, prices, draft, compare, option, model, rollOptions };
}

/**
 * The view as a link carries it. If anything in it rests on prices that may not be passed on,
 * `unlicensed` is the same view made without them.
 */
export function useSharedView(): { whole: View; unlicensed?: View } {
  const view = useView((all) => all);
  const settings = {
    notation: useNotation(),
    fee: useFee(),
    dailyLimits: useSetting('dailyLimits'),
  };
  const whole = sharedView(view, useSnapshot(), settings);
  const without = sharedView(view, useUnlicensedSnapshot(), settings);
  const isLicensed = writeLink(without) !== writeLink(whole);
  return { whole, unlicensed: isLicensed ? withoutSamples(without, view) : undefined };
}
