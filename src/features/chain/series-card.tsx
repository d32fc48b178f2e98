import { clsx } from 'clsx';
import { type ComponentProps, useEffect, useRef } from 'react';
import { formatDate, formatRecentDate } from '../../engine/calendar/date-names.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import { daysToExpiry, type Series, seriesMonths } from '../../engine/contracts/series.ts';
import { underlyingOf } from '../../engine/contracts/underlying.ts';
import { isListed } from '../../engine/listing/listed-series.ts';
import { isAllSample, pricesOf, usesSample } from '../../engine/market/provenance.ts';
import { spreadProvenance } from '../../engine/market/typed-spread.ts';
import type { Snapshot } from '../../engine/valuation/snapshot.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { usePricing, useSnapshot } from '../../state/derived/snapshot.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import styles from './series-cards.module.css';

const legsIn = ({ priceOf }: Snapshot, { first, second }: Series) => ({
  first: priceOf(first),
  second: priceOf(second),
});

/** A spread with one estimated leg and one sample leg shows as "no price", so it needs no label. */
function isEstimate(snapshot: Snapshot, series: Series): boolean {
  const provenance = spreadProvenance(series, legsIn(snapshot, series));
  return provenance.sources.has('estimated') && !usesSample(provenance);
}

/** The series' spread or ratio, with the day of its last real prices where that is not the trade date. */
function Level({ series }: { series: Series }) {
  const snapshot = useSnapshot();
  const { date } = snapshot;
  const write = useWriters(series.product);
  const isSampleInView = isAllSample(usePricing().provenance);
  const legs = legsIn(snapshot, series);
  const provenance = spreadProvenance(series, legs);

  // A sample is shown only while the chain's label says that these are sample prices.
  if (usesSample(provenance) && !(isAllSample(provenance) && isSampleInView)) return 'no price';

  const level = write.level(underlyingOf(series.product, pricesOf(legs)), {
    signed: !isRatio(series.product),
  });
  const { oldest = date } = provenance;
  if (oldest === date) return level;
  return (
    <span className={styles.old}>
      {level} {isEstimate(snapshot, series) ? 'from' : 'on'} {formatRecentDate(oldest, date)}
    </span>
  );
}

interface SeriesCardProps extends ComponentProps<'button'> {
  readonly series: Series;
  readonly isChosen: boolean;
  /** Whether the cards are one row that scrolls. */
  readonly isFolded: boolean;
  readonly startsGroup: boolean;
}

export function SeriesCard({
  series,
  isChosen,
  isFolded,
  startsGroup,
  ...button
}: SeriesCardProps) {
  const asOf = useAsOf();
  const snapshot = useSnapshot();
  const days = daysToExpiry(series, asOf.date);
  const card = useRef<HTMLButtonElement>(null);

  // Another trade date lists other series, which moves the chosen one along the strip.
  useEffect(() => {
    const element = card.current;
    const strip = element?.parentElement;
    if (!isChosen || !isFolded || !element || !strip) return;
    const overhang = element.offsetLeft + element.offsetWidth - strip.clientWidth;
    strip.scrollLeft = Math.min(element.offsetLeft, Math.max(strip.scrollLeft, overhang));
  }, [isChosen, isFolded, asOf]);

  return (
    <button
      ref={card}
      type="button"
      className={clsx(styles.card, startsGroup && styles.apart)}
      aria-pressed={isChosen}
      title={`${series.id}, which expires on ${formatDate(series.expiry)}`}
      {...button}
    >
      <b>
        {seriesMonths(series)} {!isListed(series, asOf) && <small>off schedule </small>}
        {isEstimate(snapshot, series) && <small className={styles.old}>estimate</small>}
      </b>
      <span>
        <Level series={series} /> · {days} d
      </span>
    </button>
  );
}
