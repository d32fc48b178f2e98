// What the Spreads and Futures cards both say about a price.

import { formatRecentDate } from '../../engine/calendar/date-names.ts';
import type { Decimal } from '../../engine/decimal.ts';
import type { Provenance } from '../../engine/market/provenance.ts';
import type { SignOption } from '../../engine/notation/numbers.ts';
import type { PriceChange } from '../../engine/valuation/price-changes.ts';
import { usePriceChanges } from '../../state/derived/board.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { Toned, toneOfSign } from '../../ui/text.tsx';
import styles from './market.module.css';

interface ChangeProps {
  readonly change?: PriceChange;
  readonly write: (amount: Decimal, option: SignOption) => string;
}

export const Change = ({ change, write }: ChangeProps) =>
  change && (
    <Toned tone={toneOfSign(change.amount.toNumber()) ?? 'muted'}>
      {change.isEstimate && '≈ '}
      {write(change.amount, { signed: true })}
    </Toned>
  );

/** Marks an estimate, or a price that is older than the product's latest ones. */
export function AgeTag({ provenance: { sources, oldest } }: { provenance: Provenance }) {
  const { date } = useAsOf();
  const { latest } = usePriceChanges();
  if (!oldest || oldest === latest || sources.has('sample')) return null;
  return (
    <small className={styles.tag}>
      {sources.has('estimated') ? 'estimate from' : 'on'}{' '}
      <time dateTime={oldest}>{formatRecentDate(oldest, date)}</time>
    </small>
  );
}
