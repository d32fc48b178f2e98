import { inListingOrder, isConsecutive, listedSeries } from '../../engine/listing/listed-series.ts';
import { quotedSeries } from '../../engine/market/quotes.ts';
import { useHeldSeries } from '../../state/derived/book.ts';
import { useSeries, useSnapshot } from '../../state/derived/snapshot.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { Popover } from '../../ui/popover.tsx';
import { OtherPair } from './other-pair.tsx';
import { SeriesCard } from './series-card.tsx';
import styles from './series-cards.module.css';

/** The listed series, and any other that is in view, quoted or held. */
export function SeriesCards() {
  const chosen = useSeries();
  const asOf = useAsOf();
  const { market } = useSnapshot();
  const held = useHeldSeries();
  const others = [chosen, ...quotedSeries(market), ...held].filter(
    (series) => series.product === chosen.product && series.expiry >= asOf.date,
  );
  const all = [...new Set([...listedSeries(chosen.product, asOf), ...others])].sort(inListingOrder);
  const firstOther = all.findIndex((series) => !isConsecutive(series));

  return (
    <div className={styles.row}>
      <div className={styles.strip} role="group" aria-label="Series">
        {all.map((series, index) => (
          <SeriesCard
            key={series.id}
            series={series}
            isChosen={series === chosen}
            startsGroup={index > 0 && index === firstOther}
          />
        ))}
      </div>
      <Popover look="bare" className={styles.other} name="Other pair" trigger="Other pair…">
        <OtherPair />
      </Popover>
    </div>
  );
}
