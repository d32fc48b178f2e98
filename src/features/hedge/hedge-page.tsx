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
  const isPresenting = useView(({ presenting }) => presenting);
  const hedge = <HedgeCard comparison={comparison} prices={prices} />;
  const ways = <WaysCard comparison={comparison} />;
  const chosen = <ChosenCard comparison={comparison} />;
  const chart = <CarryChart comparison={comparison} />;
  const years = days > 0 && <YearsCard comparison={comparison} parts={seasons} />;
  return (
    <>
      <div className="print-only">
        <h2>Rolling a hedge in {seriesTitle(series)}</h2>
        {isInEighths && <p>Prices are in cents and eighths: 8'4 is 8½¢.</p>}
      </div>
      {days === 0 && <LastDayNotice series={series} />}
      {isPresenting ? (
        <Stack>
          {chart}
          {ways}
          <Columns>
            <Stack>
              {hedge}
              {chosen}
            </Stack>
            {years}
          </Columns>
        </Stack>
      ) : (
        <Columns className={styles.page}>
          <Stack>
            {hedge}
            {ways}
            {chosen}
          </Stack>
          <Stack className={styles.pictures}>
            {chart}
            {years}
          </Stack>
        </Columns>
      )}
    </>
  );
}
