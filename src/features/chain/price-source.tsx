import { clsx } from 'clsx';
import { formatDate, formatRecentDate } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { LEGS } from '../../engine/contracts/series.ts';
import { underlyingName } from '../../engine/contracts/underlying.ts';
import { isAllSample, type SourcedPrice, usesSample } from '../../engine/market/provenance.ts';
import { spreadTypedOn } from '../../engine/market/typed-spread.ts';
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

/** A fetched price always shows its date, because the user did not choose which day was fetched. */
const labelOf = (leg: SourcedPrice, date: IsoDate): string =>
  isFetched(leg) && leg.date === date
    ? `${writeSource(leg, date)}, ${formatDate(date)}`
    : writeSource(leg, date);

function summaryOf({ legs, provenance, series, date }: SeriesPricing): string {
  const typedOn = spreadTypedOn(series, legs);
  if (typedOn && (usesSample(provenance) || provenance.sources.has('estimated'))) {
    const name = underlyingName(series.product).toLowerCase();
    const day = typedOn === date ? '' : ` of ${formatRecentDate(typedOn, date)}`;
    return `Your ${name}${day}, ${usesSample(provenance) ? 'sample' : 'estimated'} legs`;
  }
  if (isAllSample(provenance)) return 'Sample prices';
  const sampled = LEGS.find((leg) => legs[leg].source === 'sample');
  if (sampled) return `${series[sampled].id} is a sample`;

  const label = labelOf(legs.first, date);
  if (label === labelOf(legs.second, date))
    return /^(Typed|Imported)$/.test(label) ? `${label} prices` : label;
  // One line has room for one date, so it goes to the leg whose price is older.
  const older = legs.first.date < legs.second.date ? 'first' : 'second';
  return legs[older].date === date
    ? `${writeSource(legs.first, date)} · ${writeSource(legs.second, date)}`
    : `${series[older].id}: ${labelOf(legs[older], date)}`;
}

const Way = (props: ButtonProps) => <Button look="link" className="screen-only" {...props} />;

/** One line on where the two prices come from, with at most two ways to change them. */
export function PriceSource() {
  const pricing = usePricing();
  const { provenance, series, legs, date } = pricing;
  const needsPrices = usesSample(provenance) || provenance.oldest !== date;
  const isPublished = FREE_SOURCE.publication.commodities.includes(series.product.first.id);
  const isTyped = provenance.sources.has('typed') || LEGS.some((leg) => legs[leg].typedSpread);

  return (
    <p className={clsx(styles.source, needsPrices && styles.warns)}>
      <span>{summaryOf(pricing)}</span>
      {needsPrices && isPublished && !isTyped && (
        <Way onClick={() => openDialog('publication')}>Get prices from {FREE_SOURCE.name}</Way>
      )}
      {usesSample(provenance) && !isTyped ? (
        <Way onClick={() => openDialog('prices')}>Use mine</Way>
      ) : (
        <Way onClick={() => openDialog('sources')}>Sources</Way>
      )}
      {isTyped && (
        <Way aria-label="Clear typed prices" onClick={() => clearTypedLegs(pricing)}>
          Clear
        </Way>
      )}
    </p>
  );
}
