import { countOf } from '../../engine/notation/numbers.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { usePricing, useTrailingPricing } from '../../state/derived/snapshot.ts';
import { editView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import styles from './chain-card.module.css';

/** Says that the premiums below are not today's, while the what-if sliders are moved. */
export function WhatIfStrip() {
  const today = usePricing();
  const whatIf = useTrailingPricing();
  const write = useWriters(today.series.product);
  if (whatIf === today) return null;

  const changes = [
    !whatIf.underlying.eq(today.underlying) && `at ${write.level(whatIf.underlying)}`,
    whatIf.days !== today.days && `with ${countOf(whatIf.days, 'day')} left`,
    whatIf.vol !== today.vol && `at a volatility of ${write.vol(whatIf.vol)}`,
  ].filter(Boolean);
  return (
    <p className={styles.strip}>
      <span>
        <b>What-if {changes.join(', ')}.</b> Buy and Sell still use today’s prices.
      </span>
      <Button look="link" className="screen-only" onClick={() => editView({ whatIf: {} })}>
        Back to today
      </Button>
    </p>
  );
}
