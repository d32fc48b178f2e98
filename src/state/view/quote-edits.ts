import { futuresOf } from '../../engine/contracts/instrument.ts';
import type { OptionTerms } from '../../engine/contracts/option.ts';
import { LEGS } from '../../engine/contracts/series.ts';
import { Decimal } from '../../engine/decimal.ts';
import { priceOn } from '../../engine/market/market.ts';
import { instrumentOf } from '../../engine/strategy/priced-draft.ts';
import { overridesQuotes } from '../../engine/valuation/models/table.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import { currentFutures } from '../prices/saved-market.ts';
import { removeTyped, saveTyped } from '../prices/typed-prices.ts';
import { announce, remember } from '../toasts.ts';
import { resetModel } from './draft-edits.ts';
import { currentView } from './view-store.ts';

/** A premium, or a bid and an offer. */
export type TypedQuote =
  { readonly premium: Decimal } | { readonly bid: Decimal; readonly ask: Decimal };

/**
 * Saves an option's quote for the trade date, and lets the model fit it in place of any entered
 * volatility. A quote means nothing without its futures, so legs that only a link gave are saved too.
 */
export function typeQuote(
  { series, legs, date }: SeriesPricing,
  option: OptionTerms,
  quote: TypedQuote,
): void {
  const saved = currentFutures();
  const unsavedLegs = LEGS.filter((leg) => {
    const { source, date: day, price } = legs[leg];
    return source === 'linked' && day === date && !priceOn(saved, series[leg], date)?.eq(price);
  });
  const settlement =
    'premium' in quote
      ? { settle: quote.premium }
      : { ...quote, settle: quote.bid.plus(quote.ask).div(2) };
  const undo = saveTyped([
    ...unsavedLegs.map((leg) => ({
      date,
      instrument: futuresOf(series[leg]),
      settlement: { settle: legs[leg].price },
    })),
    { date, instrument: instrumentOf(series, option), settlement },
  ]);
  remember('Typed a quote.', undo);
  if (overridesQuotes(currentView().model)) {
    announce('The chain now follows your quotes, in place of the volatility that was entered.');
    resetModel();
  }
}

export const removeQuote = ({ series, date }: SeriesPricing, option: OptionTerms): void =>
  void remember(
    'Removed a quote.',
    removeTyped([{ instrument: instrumentOf(series, option), date }]),
  );
