import { HeadroomCard } from '../../features/limits/headroom-card.tsx';
import { StrategyCard } from '../../features/strategy/strategy-card.tsx';

export default function TradeColumn() {
  return (
    <>
      <StrategyCard />
      <HeadroomCard />
    </>
  );
}
