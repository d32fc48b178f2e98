import { formatDate } from '../../engine/calendar/date-names.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { usePricing } from '../../state/derived/snapshot.ts';
import { editView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import styles from './chain-card.module.css';
import { quoteWarning } from './quote-warning.ts';
import type { ChainStrikes } from './use-chain-strikes.ts';

/** Above the ladder while quotes are being typed. */
export function TypingStrip() {
  const pricing = usePricing();
  const warning = quoteWarning(pricing);
  if (warning) return <p className={styles.strip}>{warning}</p>;
  return (
    <p className={styles.quietStrip}>
      <span>
        Each bid and offer is saved for {formatDate(pricing.date)}.{' '}
        <span className={styles.keys}>Enter moves down, Tab moves across, and Esc finishes.</span>
      </span>
    </p>
  );
}

export const ShowQuotedStrikes = ({ count }: { count: number }) => (
  <Button look="link" className="screen-only" onClick={() => editView({ strikes: 'listed' })}>
    Show {countOf(count, 'more strike')} with quotes
  </Button>
);

/** Above the ladder when it leaves out most of the series' quotes. */
export function QuotesElsewhereStrip({ shown }: { shown: ChainStrikes }) {
  if (!shown.areMostQuotesElsewhere) return null;
  return (
    <p className={styles.strip}>
      <span>Most of this series’ quotes are outside these strikes.</span>
      <ShowQuotedStrikes count={shown.quotedElsewhere} />
    </p>
  );
}
