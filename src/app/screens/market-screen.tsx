import { formatDay } from '../../engine/calendar/date-names.ts';
import { ProductTabs } from '../../features/chain/product-tabs.tsx';
import { SpreadsCard } from '../../features/market/board/spreads-card.tsx';
import { FuturesCard } from '../../features/market/futures/futures-card.tsx';
import { MarketStatus } from '../../features/market/market-status.tsx';
import { ReviewCard } from '../../features/market/review/review-card.tsx';
import { MovesCard } from '../../features/market/seasons/moves-card.tsx';
import { SeasonalCard } from '../../features/market/seasons/seasonal-card.tsx';
import { SourceButtons } from '../../features/market/source-buttons.tsx';
import { useSeries } from '../../state/derived/snapshot.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { Cluster, Stack } from '../../ui/layout.tsx';
import styles from './market-screen.module.css';

export default function MarketScreen() {
  const { product } = useSeries();
  const { date } = useAsOf();
  return (
    <>
      <Cluster apart>
        <div className={styles.tabs}>
          <ProductTabs plain />
        </div>
        <h2 className="print-only">
          {product.name} on {formatDay(date)}
        </h2>
        <Cluster apart className={styles.sources}>
          <MarketStatus />
          <SourceButtons />
        </Cluster>
      </Cluster>
      <div className={styles.columns}>
        <Stack>
          <SpreadsCard />
          <FuturesCard />
          <ReviewCard />
        </Stack>
        <Stack>
          <SeasonalCard />
          <MovesCard />
        </Stack>
      </div>
    </>
  );
}
