import { formatDate } from '../../engine/calendar/date-names.ts';
import { isSettlement, quoteDates } from '../../engine/market/quotes.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import { usePricing, useSnapshot } from '../../state/derived/snapshot.ts';
import { resetModel } from '../../state/view/draft-edits.ts';
import { useView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import styles from './chain-card.module.css';
import { type ColumnSet, showsQuotes } from './chain-columns.tsx';
import { ShowQuotedStrikes } from './quote-strips.tsx';
import type { ChainStrikes } from './use-chain-strikes.ts';

/** What the premiums rest on, with the day of any quotes behind them. */
function premiumsNote({ model, fitted, quotes, date }: SeriesPricing): string {
  const day = fitted[0]?.date;
  if (model.source === 'linked') return 'These premiums came with the link.';
  if (model.source === 'quotes' && day) {
    const which = `${countOf(fitted.length, 'quote')} of ${formatDate(day)}`;
    return `Premiums come from the model, ${day === date ? 'fitted to' : 'carried forward from'} ${which}.`;
  }
  if (quotes.length === 0) return 'Premiums come from the model, not from the market.';
  if (model.source === 'entered') return 'Premiums follow the entered volatility, not the quotes.';
  return quotes.every(({ isThin }) => isThin)
    ? 'Premiums come from the model, because the quotes have too little time value to fit it to.'
    : 'Premiums come from the model.';
}

/** The line under the chain. */
export function ChainNotes({ shown, set }: { shown: ChainStrikes; set: ColumnSet }) {
  const { unlisted, quotedElsewhere, areMostQuotesElsewhere, problem } = shown;
  const { market } = useSnapshot();
  const pricing = usePricing();
  const { quotes, series, date } = pricing;
  const ignoresQuotes = useView(({ model }) => model.ignoresQuotes);
  const hasQuotesAside = ignoresQuotes && quoteDates(market, series.id, date).length > 0;
  const quoteDate = showsQuotes(set) && quotes[0]?.date;
  const notes = [
    problem,
    quoteDate &&
      `Blue figures are ${quotes.every(isSettlement) ? 'imported settlements' : 'quotes'} of ${formatDate(quoteDate)}.`,
    unlisted.size > 0 &&
      `* This strike is not listed${series.product.strikesOnDemand ? ' until someone asks for it' : ''}.`,
    series.product.unconfirmed,
    hasQuotesAside
      ? 'These premiums came with the link, and your own quotes are not in use.'
      : premiumsNote(pricing),
  ].filter(Boolean);

  return (
    <p className={styles.notes}>
      {notes.join(' ')}{' '}
      {hasQuotesAside && (
        <Button look="link" className="screen-only" onClick={resetModel}>
          Use my quotes
        </Button>
      )}{' '}
      {quotedElsewhere > 0 && !areMostQuotesElsewhere && (
        <ShowQuotedStrikes count={quotedElsewhere} />
      )}
    </p>
  );
}
