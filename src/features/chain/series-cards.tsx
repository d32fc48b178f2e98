import { clsx } from 'clsx';
import { useLayoutEffect, useRef, useState } from 'react';
import { inListingOrder, isConsecutive, listedSeries } from '../../engine/listing/listed-series.ts';
import { quotedSeries } from '../../engine/market/quotes.ts';
import { useHeldSeries } from '../../state/derived/book.ts';
import { useSeries, useSnapshot } from '../../state/derived/snapshot.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { chooseSeries } from '../../state/view/moves.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { Popover } from '../../ui/popover.tsx';
import { useOneStop } from '../../ui/use-one-stop.ts';
import { SeriesCard } from './series-card.tsx';
import styles from './series-cards.module.css';

const OtherPair = onDemand(() => import('./other-pair.tsx'));

const MOST_IN_ONE_ROW = 11;

/** Whether an element's contents are wider than it is. `contents` is anything that changes with them. */
function useOverflows(contents: string) {
  const ref = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const observer = new ResizeObserver(() =>
      setOverflows(element.scrollWidth > element.clientWidth),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [contents]);
  return [ref, overflows] as const;
}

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
  const { row, item } = useOneStop(all, chosen);
  const [strip, overflows] = useOverflows(`${asOf.date} ${all.map(({ id }) => id).join()}`);
  const [isUnfolded, setUnfolded] = useState(false);

  return (
    <div className={styles.row}>
      <div
        ref={strip}
        className={clsx(
          styles.strip,
          isUnfolded && styles.unfolded,
          all.length > MOST_IN_ONE_ROW && styles.many,
        )}
        role="group"
        aria-label="Series"
        {...row}
      >
        {all.map((series, index) => (
          <SeriesCard
            key={series.id}
            series={series}
            isChosen={series === chosen}
            isFolded={overflows && !isUnfolded}
            startsGroup={index > 0 && index === firstOther}
            onClick={() => {
              chooseSeries(series);
              setUnfolded(false);
            }}
            {...item(series)}
          />
        ))}
      </div>
      {(overflows || isUnfolded) && (
        <button
          type="button"
          className={styles.fold}
          aria-expanded={isUnfolded}
          onClick={() => setUnfolded(!isUnfolded)}
        >
          All {all.length} series
        </button>
      )}
      <Popover look="bare" className={styles.other} name="Other pair" trigger="Other pair…">
        <OtherPair />
      </Popover>
    </div>
  );
}
