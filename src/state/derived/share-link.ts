import type { DailyLimits } from '../../engine/contracts/daily-limits.ts';
import type { Right } from '../../engine/contracts/option.ts';
import { commoditiesOf, isRatio } from '../../engine/contracts/products.ts';
import { LEGS } from '../../engine/contracts/series.ts';
import { distinct } from '../../engine/decimal.ts';
import type { RollOption } from '../../engine/hedge/roll.ts';
import { rightOf } from '../../engine/hedge/ways.ts';
import { strikeStep } from '../../engine/listing/strike-step.ts';
import { contractsIn, ownPriceOn } from '../../engine/market/market.ts';
import { disruptionTimeline } from '../../engine/settlement/disruption.ts';
import { expiryDay } from '../../engine/settlement/expiry-day.ts';
import { withFixedPrices } from '../../engine/strategy/priced-draft.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import type { Snapshot } from '../../engine/valuation/snapshot.ts';
import { rollOf } from './hedge.ts';
import { withHistory } from './shared-history.ts';
import { dayKey, defaultView, NO_HEDGING, suppositionsOf, type View } from '../link/view.ts';

/**
 * What the link's own series settles on, as far as the sender's data and limits tell. A real settlement
 * travels as a price of its day, so that it is still labelled as one. Any other close is a what-if.
 */
function settlingOf(
  view: View,
  snapshot: Snapshot,
  dailyLimits: DailyLimits,
): Pick<View, 'closes' | 'marks' | 'otherDays'> {
  const { series } = view;
  const expiry = expiryDay(snapshot, [series], { ...suppositionsOf(view), dailyLimits });
  const isOnRatio = isRatio(series.product);
  // Only the Settle screen needs the settlements of expiry day. On other screens they would extend
  // a history chart.
  const isOnSettle = view.screen === 'settle';
  const legDays = disruptionTimeline(series, expiry.disruptionInputs(series))
    .filter(({ offset, role }) => (isOnRatio ? role !== 'after' : offset === 0))
    .flatMap((day) =>
      LEGS.map((leg) => {
        const close = expiry.closeOf(series[leg], day.date);
        return {
          contract: series[leg],
          date: day.date,
          key: dayKey(series[leg], day.date),
          price: close?.kind === 'latest' ? undefined : close?.price,
          isReal: close?.kind === 'settled' && close.source !== 'typed',
          mark: day[leg].mark,
        };
      }),
    );
  return {
    closes: new Map(
      legDays.flatMap(({ key, price, isReal }) => (price && !isReal ? [[key, price]] : [])),
    ),
    otherDays: legDays.flatMap(({ contract, date, price, isReal }) =>
      isOnSettle && price && isReal && date !== view.date ? [{ contract, date, price }] : [],
    ),
    // The recipient may have other daily limits, so the link says whether each real day was at one.
    marks: new Map(
      legDays.flatMap(({ key, mark, isReal }) =>
        isOnRatio && ((isOnSettle && isReal) || mark !== 'clear' || view.marks.has(key))
          ? [[key, mark]]
          : [],
      ),
    ),
  };
}

/** The trade date's typed prices of the product's other months, which the address does not hold. */
const typedPrices = ({ series: { product } }: View, { market, date }: Snapshot) =>
  commoditiesOf(product)
    .flatMap((commodity) => contractsIn(market, commodity))
    .flatMap((contract) => {
      const own = ownPriceOn(market, contract, date);
      return own?.source === 'typed' ? [[contract, own] as const] : [];
    });

/**
 * A link to the Hedge screen includes its strikes and premiums. Other links reveal nothing about
 * the sender's hedge.
 */
function hedgingOf(view: View, pricing: SeriesPricing): Partial<View> {
  if (view.screen !== 'hedge') return { ...NO_HEDGING, rollOptions: {}, storingCost: undefined };
  const { side, options } = rollOf(view, pricing, strikeStep(view.series, view));
  const withPremium = (right: Right): RollOption => {
    const { strike, premium } = options[right];
    const quantity = right === rightOf(side, 'buy') ? 1 : -1;
    const [leg] = withFixedPrices(pricing, [
      { option: { right, strike }, quantity, price: premium },
    ]);
    return { strike, premium: leg?.price };
  };
  return { rollOptions: { call: withPremium('call'), put: withPremium('put') } };
}

interface Settings extends Pick<View, 'notation' | 'fee'> {
  readonly dailyLimits: DailyLimits;
}

/** A lesson has prices of its own, so its link needs none of the sender's. */
function learnView(view: View, notation: View['notation']): View {
  const { screen, page, date, edition, presenting, questionSet, lessonChoices } = view;
  const worksheet = page === 'worksheet' ? view.worksheet : [];
  return {
    ...defaultView(date),
    screen,
    page,
    edition,
    notation,
    presenting,
    questionSet,
    worksheet,
    lessonChoices,
  };
}

/**
 * Makes a view that shows the same figures in any browser. It includes the prices and settings that
 * the address normally leaves out, and drops anything that would reveal the book.
 */
export function sharedView(
  view: View,
  snapshot: Snapshot,
  { dailyLimits, ...settings }: Settings,
): View {
  if (view.screen === 'learn') return learnView(view, settings.notation);
  const pricing = snapshot.pricingOf(view.series);
  const { legs, quotes, model } = pricing;
  const settling = settlingOf(view, snapshot, dailyLimits);
  const shared: View = {
    ...view,
    ...settings,
    ...settling,
    ...hedgingOf(view, pricing),
    rate: snapshot.rate,
    usualRate: undefined,
    storage: pricing.carry?.storage.value,
    subject: view.subject === 'book' ? undefined : view.subject,
    expiry: undefined,
    draft: withFixedPrices(pricing, view.draft),
    compare: withFixedPrices(pricing, view.compare),
    option: withFixedPrices(pricing, view.option),
    added:
      view.strikes === 'ladder'
        ? view.added
        : distinct([...view.added, ...quotes.map(({ strike }) => strike)]),
    prices: new Map([
      ...typedPrices(view, snapshot),
      ...view.prices,
      ...LEGS.map((leg) => [view.series[leg], legs[leg]] as const),
    ]),
    otherDays: [...view.otherDays, ...settling.otherDays],
    questionSet: 1,
    worksheet: [],
    savedView: undefined,
    model: { kind: model.kind, ...model.settings, ignoresQuotes: true },
  };
  return withHistory(shared, snapshot, view.prices);
}
