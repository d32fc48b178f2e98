import { LEGS } from '../../engine/contracts/series.ts';
import type { Draft } from '../../engine/strategy/draft.ts';
import { useLibrary } from '../library/library-store.ts';
import { hasLinkPrices, NO_LINK_PRICES } from '../link/link-prices.ts';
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

/** The view without anything that a link's prices set. The recipient's own prices are then used. */
function withoutLinkPrices(view: View): View {
  const unpriced = (draft: Draft) => draft.map(({ option, quantity }) => ({ option, quantity }));
  return {
    ...view,
    ...NO_LINK_PRICES,
    model: {},
    rollOptions: {},
    draft: unpriced(view.draft),
    compare: unpriced(view.compare),
    option: unpriced(view.option),
  };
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
  // Once a saved view is opened, its prices count as a link's. Only the saved view records whether
  // they are licensed.
  const opened = useLibrary('views').find(({ id }) => id === view.savedView);
  if (opened?.unlicensedLink && hasLinkPrices(view))
    return { whole, unlicensed: withoutLinkPrices(whole) };
  const isLicensed = writeLink(without) !== writeLink(whole);
  return { whole, unlicensed: isLicensed ? withoutSamples(without, view) : undefined };
}
