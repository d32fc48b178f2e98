import { HeadroomCard } from '../../features/limits/headroom-card.tsx';
import { SeasonalChart } from '../../features/market/seasons/seasonal-chart.tsx';
import { StrategyCard } from '../../features/strategy/strategy-card.tsx';

export default function TradeColumn() {
  return (
    <>
      <StrategyCard seasonalChart={<SeasonalChart height={11} />} />
      <HeadroomCard />
    </>
  );
}
