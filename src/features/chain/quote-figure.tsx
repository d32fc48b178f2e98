import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { isSettlement } from '../../engine/market/quotes.ts';
import { type AnalysedQuote, doubtsAbout } from '../../engine/valuation/quote-analysis.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { Popover } from '../../ui/popover.tsx';
import styles from './quote-figure.module.css';

const QuoteDetails = onDemand(() => import('./quote-details.tsx'));

/** An imported or typed quote, which opens all that is known of it. */
export function QuoteFigure({ quote, children }: { quote: AnalysedQuote; children: ReactNode }) {
  const doubts = doubtsAbout(quote).join(' ');
  const flag = doubts && (
    <TriangleAlert role="img" aria-hidden={false} aria-label={doubts} className={styles.flag} />
  );
  return (
    <Popover
      look="bare"
      name={isSettlement(quote) ? 'Settlement' : 'Quote'}
      className={styles.quote}
      data-stop
      tabIndex={-1}
      trigger={
        <>
          {flag}
          {children}
        </>
      }
    >
      <QuoteDetails quote={quote} />
    </Popover>
  );
}
