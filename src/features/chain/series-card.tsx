import { clsx } from 'clsx';
import { useEffect, useRef } from 'react';
import { formatDate, formatRecentDate } from '../../engine/calendar/date-names.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import { daysToExpiry, type Series, seriesName } from '../../engine/contracts/series.ts';
import { underlyingOf } from '../../engine/contracts/underlying.ts';
import { isListed } from '../../engine/listing/listed-series.ts';
import { isAllSample, pricesOf, provenanceOf, usesSample } from '../../engine/market/provenance.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { usePricing, useSnapshot } from '../../state/derived/snapshot.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { chooseSeries } from '../../state/view/moves.ts';
import styles from './series-cards.module.css';

/** The series' spread or ratio, which says so if it is an estimate or an earlier day's. */
function Level({ series }: { series: Series }) {
  const { priceOf, date } = useSnapshot();
  const write = useWriters(series.product);
  const isSampleInView = isAllSample(usePricing().provenance);
  const legs = { first: priceOf(series.first), second: priceOf(series.second) };
  const provenance = provenanceOf(legs.first, legs.second);

  // A sample is shown only while the chain's label says that these are sample prices.
  if (usesSample(provenance) && !(isAllSample(provenance) && isSampleInView)) return 'no price';

  const level = write.level(underlyingOf(series.product, pricesOf(legs)), {
    signed: !isRatio(series.product),
  });
  const { oldest = date } = provenance;
  if (oldest === date) return level;
  const day = formatRecentDate(oldest, date);
  return (
    <span className={styles.old}>
      {provenance.sources.has('estimated')
        ? `${level} estimated from ${day}`
        : `${level} on ${day}`}
    </span>
  );
}

interface SeriesCardProps {
  readonly series: Series;
  readonly isChosen: boolean;
  readonly startsGroup: boolean;
}

export function SeriesCard({ series, isChosen, startsGroup }: SeriesCardProps) {
  const asOf = useAsOf();
  const days = daysToExpiry(series, asOf.date);
  const card = useRef<HTMLButtonElement>(null);

  // Another trade date lists other series, which moves the chosen one along the strip.
  useEffect(() => {
    const element = card.current;
    const strip = element?.parentElement;
    if (!isChosen || !element || !strip) return;
    const overhang = element.offsetLeft + element.offsetWidth - strip.clientWidth;
    strip.scrollLeft = Math.min(element.offsetLeft, Math.max(strip.scrollLeft, overhang));
  }, [isChosen, asOf]);

  return (
    <button
      ref={card}
      type="button"
      className={clsx(styles.card, startsGroup && styles.apart)}
      aria-pressed={isChosen}
      title={`${series.id}, which expires on ${formatDate(series.expiry)}`}
      onClick={() => chooseSeries(series)}
    >
      <b>
        {seriesName(series)} {!isListed(series, asOf) && <small>off schedule</small>}
      </b>
      <span>
        <Level series={series} /> · {days} d
      </span>
    </button>
  );
}
