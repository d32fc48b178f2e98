import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import { futuresOf, type Instrument } from '../../engine/contracts/instrument.ts';
import { type LegName, LEGS } from '../../engine/contracts/series.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { priceOn } from '../../engine/market/market.ts';
import type { SourcedPrice } from '../../engine/market/provenance.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import { currentSavedPrices, removeTyped, saveTyped } from '../prices/typed-prices.ts';
import { announce } from '../toasts.ts';
import { daysInView } from '../link/link-prices.ts';
import { currentView, editView } from './view-store.ts';
import type { View } from '../link/view.ts';

/**
 * What becomes of the view's prices on another trade date. A link's stay with their own days, so
 * that stepping back finds them. Those that the user has saved need no place in the view.
 */
export function pricesOn(date: IsoDate): Pick<View, 'prices' | 'otherDays'> {
  const view = currentView();
  if (date === view.date) return { prices: view.prices, otherDays: view.otherDays };
  const saved = currentSavedPrices();
  const unsaved = daysInView(view).filter(
    (day) => !priceOn(saved, day.contract, day.date)?.eq(day.price),
  );
  return {
    prices: new Map(
      unsaved.filter((day) => day.date === date).map(({ contract, ...price }) => [contract, price]),
    ),
    otherDays: unsaved.filter((day) => day.date !== date),
  };
}

/**
 * Saves a leg's price for the trade date, and puts it in the address too. Another leg without a
 * price of that day would now be estimated from this one, so the view holds it where it stands.
 */
export function typePrice(
  { series, legs, date }: SeriesPricing,
  typed: LegName,
  price: Decimal,
): void {
  const view = currentView();
  const prices = new Map(view.prices).set(series[typed], { price, source: 'typed', date });
  for (const leg of LEGS.filter((each) => !prices.has(series[each]))) {
    const other: SourcedPrice = legs[leg];
    if (other.source === 'sample') prices.set(series[leg], other);
    else if (other.date !== date) prices.set(series[leg], { ...other, source: 'estimated' });
  }
  saveTyped([{ date, instrument: futuresOf(series[typed]), settlement: { settle: price } }]);
  editView({ prices, whatIf: { ...view.whatIf, underlying: undefined } });
}

interface TypedDay {
  readonly instrument: Instrument;
  readonly date: IsoDate;
}

/** Takes prices out of the saved ones and out of the view. `alsoInView` go from the view alone. */
export function removeTypedPrices(
  days: readonly TypedDay[],
  message: string,
  alsoInView: readonly Contract[] = [],
): void {
  const { prices, otherDays, date } = currentView();
  const isRemoved = (contract: Contract, day: IsoDate) =>
    days.some(
      (each) =>
        each.instrument.kind === 'futures' &&
        each.instrument.contract === contract &&
        each.date === day,
    );
  const putBack = removeTyped(days);
  editView({
    prices: new Map(
      [...prices].filter(
        ([contract, price]) => !alsoInView.includes(contract) && !isRemoved(contract, price.date),
      ),
    ),
    otherDays: otherDays.filter((day) => !isRemoved(day.contract, day.date)),
  });
  announce(message, () => {
    putBack();
    if (currentView().date === date) editView({ prices, otherDays });
  });
}

/** The typed and linked prices that a series shows give way to the imported ones, or the sample. */
export function clearLegPrices({ series, legs }: SeriesPricing): void {
  removeTypedPrices(
    LEGS.map((leg) => ({ instrument: futuresOf(series[leg]), date: legs[leg].date })),
    'Cleared the typed prices.',
    [series.first, series.second],
  );
}
