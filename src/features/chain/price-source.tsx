import { clsx } from 'clsx';
import { formatDate } from '../../engine/calendar/date-names.ts';
import { type LegName, LEGS } from '../../engine/contracts/series.ts';
import { isAllSample, usesSample } from '../../engine/market/provenance.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import { isInReport } from '../../files/vendors/usda.ts';
import { writeSource } from '../../state/derived/notation.ts';
import { usePricing } from '../../state/derived/snapshot.ts';
import { openDialog } from '../../state/dialogs.ts';
import { useIsUsdaPrice } from '../../state/prices/usda-store.ts';
import { clearLegPrices } from '../../state/view/price-edits.ts';
import { useView } from '../../state/view/view-store.ts';
import { Button, type ButtonProps } from '../../ui/button.tsx';
import styles from './price-source.module.css';

function summaryOf(pricing: SeriesPricing, fromUsda: readonly LegName[]): string {
  const { legs, provenance, series, date } = pricing;
  if (isAllSample(provenance)) return 'Sample prices';
  const sampled = LEGS.find((leg) => legs[leg].source === 'sample');
  if (sampled) return `${series[sampled].id} is a sample`;
  const sources = LEGS.map((leg) =>
    fromUsda.includes(leg) ? `USDA, ${formatDate(legs[leg].date)}` : writeSource(legs[leg], date),
  );
  const summary = [...new Set(sources)].join(' · ');
  return /^(Typed|Imported)$/.test(summary) ? `${summary} prices` : summary;
}

const Way = (props: ButtonProps) => <Button look="link" className="screen-only" {...props} />;

/** Where the two prices are from, and the ways to bring better ones. */
export function PriceSource() {
  const pricing = usePricing();
  const { legs, provenance, series, date } = pricing;
  const isInLink = useView(({ prices }) => prices.has(series.first) || prices.has(series.second));
  const canClear = isInLink || provenance.sources.has('typed') || provenance.sources.has('linked');
  const isWanting = usesSample(provenance) || provenance.oldest !== date;
  const isUsdaPrice = useIsUsdaPrice();
  const fromUsda = LEGS.filter((leg) => isUsdaPrice(series[leg], legs[leg]));
  const isCovered = isInReport(series.product.first.id);

  return (
    <p className={clsx(styles.source, isWanting && styles.warns)}>
      <span>{summaryOf(pricing, fromUsda)}</span>
      {fromUsda.length > 0 ? (
        <>
          <span className="screen-only">(no oil or meal)</span>
          <Way onClick={() => openDialog('usda')}>Update</Way>
        </>
      ) : (
        <>
          <Way onClick={() => openDialog('prices')}>
            {usesSample(provenance) ? 'Use mine' : 'Open a file'}
          </Way>
          {isWanting && isCovered && (
            <Way onClick={() => openDialog('usda')}>Get prices from USDA</Way>
          )}
          {isWanting && !isCovered && <span className="screen-only">USDA has no oil or meal</span>}
        </>
      )}
      {canClear && (
        <Way aria-label="Clear typed prices" onClick={() => clearLegPrices(pricing)}>
          Clear
        </Way>
      )}
    </p>
  );
}
