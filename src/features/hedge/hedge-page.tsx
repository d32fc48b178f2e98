import { seriesTitle } from '../../engine/contracts/series.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { useView } from '../../state/view/view-store.ts';
import { Columns, Stack } from '../../ui/layout.tsx';
import { CarryChart } from './carry-chart.tsx';
import { ChosenCard } from './chosen-card.tsx';
import { HedgeCard, type PriceParts } from './hedge-card.tsx';
import styles from './hedge-page.module.css';
import { LastDayNotice } from './last-day-notice.tsx';
import { useComparison } from './use-comparison.ts';
import { WaysCard } from './ways-card.tsx';
import { type SeasonParts, YearsCard } from './years-card.tsx';

export function HedgePage({ prices, seasons }: { prices: PriceParts; seasons: SeasonParts }) {
  const comparison = useComparison();
  const { series, days } = comparison.roll.pricing;
  const isInEighths = useNotation() === 'eighths' && series.product.quotation.eighths;
  // A projector has no room under the table, so the chosen way stands under the chart.
  const isPresenting = useView(({ presenting }) => presenting);
  const chosen = <ChosenCard comparison={comparison} />;
  return (
    <>
      <div className="print-only">
        <h2>Rolling a hedge in {seriesTitle(series)}</h2>
        {isInEighths && <p>Prices are in cents and eighths: 8'4 is 8½¢.</p>}
      </div>
      {days === 0 && <LastDayNotice series={series} />}
      <Columns className={styles.page}>
        <Stack>
          <HedgeCard comparison={comparison} prices={prices} />
          <WaysCard comparison={comparison} />
          {!isPresenting && chosen}
        </Stack>
        <Stack className={styles.pictures}>
          <CarryChart comparison={comparison} />
          {isPresenting && chosen}
          {days > 0 && <YearsCard comparison={comparison} parts={seasons} />}
        </Stack>
      </Columns>
    </>
  );
}
