import { CurveCard } from '../../features/market/curve-card.tsx';
import { ReviewCard } from '../../features/market/review-card.tsx';
import { SourceButtons } from '../../features/market/source-buttons.tsx';
import { Columns } from '../../ui/layout.tsx';

export default function MarketScreen() {
  return (
    <>
      <SourceButtons />
      <Columns>
        <CurveCard />
        <ReviewCard />
      </Columns>
    </>
  );
}
