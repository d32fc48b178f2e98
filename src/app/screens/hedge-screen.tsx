import { nameInSentence } from '../../engine/contracts/commodities.ts';
import { isCalendarSpread, PRODUCTS } from '../../engine/contracts/products.ts';
import { NotLaunched } from '../../features/chain/not-launched.tsx';
import { CarryFigure } from '../../features/chain/carry-figure.tsx';
import { LegField } from '../../features/chain/price-bar.tsx';
import { PriceSource } from '../../features/chain/price-source.tsx';
import { SeriesPicker } from '../../features/chain/series-picker.tsx';
import { HedgePage } from '../../features/hedge/hedge-page.tsx';
import { HistoryWays } from '../../features/market/seasons/history-ways.tsx';
import { SeasonalChart } from '../../features/market/seasons/seasonal-chart.tsx';
import { YearsLeftOut } from '../../features/market/seasons/years-left-out.tsx';
import { YearsMenu } from '../../features/market/seasons/years-menu.tsx';
import { useSeries } from '../../state/derived/snapshot.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { chooseProduct } from '../../state/view/moves.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';

const PRICES = {
  legs: (
    <>
      <LegField leg="first" />
      <LegField leg="second" />
    </>
  ),
  fullCarry: <CarryFigure />,
  source: <PriceSource />,
};

const SEASONS = {
  menu: <YearsMenu />,
  chart: <SeasonalChart height={13} />,
  leftOut: <YearsLeftOut />,
  ways: (
    <HistoryWays>
      To see how this hedge would have done in earlier years, you need the daily prices of both
      months.
    </HistoryWays>
  ),
};

export default function HedgeScreen() {
  const { product } = useSeries();
  const { date } = useAsOf();
  if (!isCalendarSpread(product)) {
    const buttons = [product.first, product.second].map((commodity) => (
      <Button key={commodity.id} onClick={() => chooseProduct(PRODUCTS[commodity.id])}>
        Roll {nameInSentence(commodity)}
      </Button>
    ));
    return (
      <Notice actions={buttons}>
        A hedge is rolled between two months of one commodity, and {product.name} pairs two
        commodities.
      </Notice>
    );
  }
  if (date < product.launch) return <NotLaunched product={product} />;
  return (
    <>
      <SeriesPicker calendarOnly />
      <HedgePage prices={PRICES} seasons={SEASONS} />
    </>
  );
}
