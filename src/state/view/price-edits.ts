import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import { futuresOf } from '../../engine/contracts/instrument.ts';
import { LEGS } from '../../engine/contracts/series.ts';
import type { Decimal } from '../../engine/decimal.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import { daysInView, NO_LINK_PRICES } from '../link/link-prices.ts';
import type { View } from '../link/view.ts';
import { removeTyped, saveTyped } from '../prices/typed-prices.ts';
import { announce, remember } from '../toasts.ts';
import { currentView, editView } from './view-store.ts';

type LinkPrices = Pick<View, 'prices' | 'otherDays'>;

/** A link's prices on another trade date. They stay with their own days, so stepping back finds them. */
export function pricesOn(date: IsoDate): LinkPrices {
  const view = currentView();
  if (date === view.date) return { prices: view.prices, otherDays: view.otherDays };
  const days = daysInView(view);
  return {
    prices: new Map(
      days
        .filter((day) => day.date === date)
        .map(({ contract, price }) => [contract, { price, date, source: 'linked' }]),
    ),
    otherDays: days.filter((day) => day.date !== date),
  };
}

/** Changes the link's prices, and returns what brings them back while the trade date is the same. */
function editLinkPrices(change: Partial<LinkPrices>): () => void {
  const { prices, otherDays, date } = currentView();
  editView(change);
  return () => currentView().date === date && editView({ prices, otherDays });
}

/**
 * Saves a contract's price for the trade date, where every tab then finds it. A link's price for that
 * contract gives way, and so do the link's samples and estimates, which now follow the typed price.
 */
export function typePrice(contract: Contract, price: Decimal): void {
  const { date, prices, whatIf } = currentView();
  const row = { date, instrument: futuresOf(contract), settlement: { settle: price } };
  const undoSaving = saveTyped([row]);
  const kept = [...prices].filter(
    ([other, { source }]) =>
      other !== contract && (source === 'linked' || other.commodity !== contract.commodity),
  );
  const putLinkBack = editLinkPrices({ prices: new Map(kept) });
  editView({ whatIf: { ...whatIf, underlying: undefined } });
  remember(`Typed ${contract.id}.`, () => {
    undoSaving();
    putLinkBack();
  });
}

/** The link's prices give way to the saved ones. */
export const dropLinkPrices = (): void =>
  announce('The link’s prices are no longer in use.', editLinkPrices(NO_LINK_PRICES));

/** The typed prices that a series shows give way to those of the other sources, or to the sample. */
export function clearTypedLegs({ series, legs }: SeriesPricing): void {
  const days = LEGS.map((leg) => ({ instrument: futuresOf(series[leg]), date: legs[leg].date }));
  announce('Cleared the typed prices.', removeTyped(days));
}
