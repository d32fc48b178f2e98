import { formatDate } from '../../engine/calendar/date-names.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import { formatNumber, formatPercent } from '../../engine/notation/numbers.ts';
import { withSymbol } from '../../engine/notation/prices.ts';
import type { AnalysedQuote } from '../../engine/valuation/quote-analysis.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { useSeries } from '../../state/derived/snapshot.ts';
import { Stat, Stats } from '../../ui/stats.tsx';
import { QuoteVerdict } from './quote-verdict.tsx';

/** All that is known of one quote. */
export default function QuoteDetails({ quote }: { quote: AnalysedQuote }) {
  const { product } = useSeries();
  const write = useWriters(product);
  const { strike, right, date, vol, change, volume, openInterest, bid, ask, source } = quote;
  return (
    <>
      <h3>
        The {write.strike(strike)} {right}’s {source ? 'typed quote' : bid ? 'quote' : 'settlement'}
        , {formatDate(date)}
      </h3>
      <Stats>
        {bid && <Stat label="Bid">{write.premium(bid)}</Stat>}
        {ask && <Stat label="Offer">{write.premium(ask)}</Stat>}
        {vol?.ok && (
          <Stat label="Implied volatility">
            {isRatio(product)
              ? formatPercent(vol.value, 3)
              : withSymbol(formatNumber(vol.value, 3), product.quotation)}
          </Stat>
        )}
        {change && <Stat label="Change">{write.premium(change, { signed: true })}</Stat>}
        {volume !== undefined && <Stat label="Volume">{formatNumber(volume)}</Stat>}
        {openInterest !== undefined && (
          <Stat label="Open interest">{formatNumber(openInterest)}</Stat>
        )}
      </Stats>
      <QuoteVerdict quote={quote} />
    </>
  );
}
