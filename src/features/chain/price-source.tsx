import { clsx } from 'clsx';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { LEGS } from '../../engine/contracts/series.ts';
import type { SeriesPricing } from '../../engine/pricing/series-pricing.ts';
import { writeSource } from '../../state/derived/notation.ts';
import { usePricing } from '../../state/derived/pricing.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { openDialog } from '../../state/dialogs.ts';
import { unpinPrices } from '../../state/view/moves.ts';
import { useView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import styles from './price-source.module.css';

function summaryOf({ legs, provenance, pricer: { series } }: SeriesPricing, date: IsoDate): string {
  if (provenance === 'sample') return 'Sample prices';
  const sampled = LEGS.find((leg) => legs[leg].source === 'sample');
  if (sampled) return `${series[sampled].id} is a sample`;
  return [...new Set(LEGS.map((leg) => writeSource(legs[leg], date)))].join(' · ');
}

/** Where the two prices are from, and the way to bring better ones. */
export function PriceSource() {
  const pricing = usePricing();
  const { date } = useAsOf();
  const hasTyped = useView(({ pinned }) => pinned.size > 0);
  const isOwn = pricing.provenance === 'own';
  const isStale = LEGS.some((leg) => pricing.legs[leg].date !== date);

  return (
    <p className={clsx(styles.source, (!isOwn || isStale) && styles.warns)}>
      <span>{summaryOf(pricing, date)}</span>
      <Button look="link" className="screen-only" onClick={() => openDialog('prices')}>
        {isOwn ? 'Import' : 'Use mine'}
      </Button>
      {hasTyped && (
        <Button
          look="link"
          className="screen-only"
          aria-label="Clear typed prices"
          onClick={unpinPrices}
        >
          Clear
        </Button>
      )}
    </p>
  );
}
