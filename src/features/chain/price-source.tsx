import { clsx } from 'clsx';
import { formatDate } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { LEGS } from '../../engine/contracts/series.ts';
import { isAllSample, type SourcedPrice, usesSample } from '../../engine/market/provenance.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import { FREE_SOURCE, sourceWithId } from '../../sources/table.ts';
import { writeSource } from '../../state/derived/notation.ts';
import { usePricing } from '../../state/derived/snapshot.ts';
import { openDialog } from '../../state/dialogs.ts';
import { clearTypedLegs } from '../../state/view/price-edits.ts';
import { Button, type ButtonProps } from '../../ui/button.tsx';
import styles from './price-source.module.css';

const isFetched = ({ source, sourceId }: SourcedPrice): boolean =>
  source === 'imported' && sourceWithId(sourceId)?.fetchLatest !== undefined;

/** A fetched price always shows its day, since the user did not choose that day. */
const labelOf = (leg: SourcedPrice, date: IsoDate): string =>
  isFetched(leg) && leg.date === date
    ? `${writeSource(leg, date)}, ${formatDate(date)}`
    : writeSource(leg, date);

function summaryOf({ legs, provenance, series, date }: SeriesPricing): string {
  if (isAllSample(provenance)) return 'Sample prices';
  const sampled = LEGS.find((leg) => legs[leg].source === 'sample');
  if (sampled) return `${series[sampled].id} is a sample`;
  const summary = [...new Set(LEGS.map((leg) => labelOf(legs[leg], date)))].join(' · ');
  return /^(Typed|Imported)$/.test(summary) ? `${summary} prices` : summary;
}

const Way = (props: ButtonProps) => <Button look="link" className="screen-only" {...props} />;

/** Where the two prices are from, and the ways to bring better ones. */
export function PriceSource() {
  const pricing = usePricing();
  const { provenance, series, date } = pricing;
  const isWanting = usesSample(provenance) || provenance.oldest !== date;
  const isCovered = FREE_SOURCE.publication.commodities.includes(series.product.first.id);

  return (
    <p className={clsx(styles.source, isWanting && styles.warns)}>
      <span>{summaryOf(pricing)}</span>
      {isWanting && isCovered && (
        <Way onClick={() => openDialog('publication')}>Get prices from {FREE_SOURCE.name}</Way>
      )}
      {usesSample(provenance) ? (
        <Way onClick={() => openDialog('prices')}>Use mine</Way>
      ) : (
        <Way onClick={() => openDialog('sources')}>Sources</Way>
      )}
      {provenance.sources.has('typed') && (
        <Way aria-label="Clear typed prices" onClick={() => clearTypedLegs(pricing)}>
          Clear
        </Way>
      )}
    </p>
  );
}
