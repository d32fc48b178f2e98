import { clsx } from 'clsx';
import { type ComponentProps, useEffect, useRef } from 'react';
import { formatDate, formatRecentDate } from '../../engine/calendar/date-names.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import { daysToExpiry, type Series, seriesMonths } from '../../engine/contracts/series.ts';
import { type Pair, underlyingOf } from '../../engine/contracts/underlying.ts';
import { isListed } from '../../engine/listing/listed-series.ts';
import {
  isAllSample,
  pricesOf,
  type Provenance,
  type SourcedPrice,
  usesSample,
} from '../../engine/market/provenance.ts';
import { spreadProvenance } from '../../engine/market/typed-spread.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { usePricing, useSnapshot } from '../../state/derived/snapshot.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import styles from './series-cards.module.css';

/** A spread with one estimated leg and one sample leg shows as "no price", so it needs no label. */
const isEstimate = (provenance: Provenance): boolean =>
  provenance.sources.has('estimated') && !usesSample(provenance);

interface LevelProps {
  readonly series: Series;
  readonly legs: Pair<SourcedPrice>;
  readonly provenance: Provenance;
}

/** The series' spread or ratio, with the day of its last real prices where that is not the trade date. */
function Level({ series, legs, provenance }: LevelProps) {
  const { date } = useSnapshot();
  const write = useWriters(series.product);
  const isSampleInView = isAllSample(usePricing().provenance);

  // A sample is shown only while the chain's label says that these are sample prices.
  if (usesSample(provenance) && !(isAllSample(provenance) && isSampleInView)) return 'no price';

  const level = write.level(underlyingOf(series.product, pricesOf(legs)), {
    signed: !isRatio(series.product),
  });
  const { oldest = date } = provenance;
  if (oldest === date) return level;
  return (
    <span className={styles.old}>
      {level} {isEstimate(provenance) ? 'from' : 'on'} {formatRecentDate(oldest, date)}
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
  const { priceOf } = useSnapshot();
  const legs = { first: priceOf(series.first), second: priceOf(series.second) };
  const provenance = spreadProvenance(series, legs);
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
        {isEstimate(provenance) && <small className={styles.old}>estimate</small>}
      </b>
      <span>
        <Level series={series} legs={legs} provenance={provenance} /> · {days} d
      </span>
    </button>
  );
}
