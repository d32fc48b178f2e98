import { carryWords } from '../../engine/market/full-carry.ts';
import { usePricing } from '../../state/derived/snapshot.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { Popover } from '../../ui/popover.tsx';

const CarryDetails = onDemand(() => import('./carry-details.tsx'));

/** The share of full carry that the spread pays, which opens its arithmetic. */
export function CarryFigure() {
  const { carry } = usePricing();
  return (
    <Popover look="term" name="Full carry" trigger={carry ? carryWords(carry) : 'None'}>
      <CarryDetails />
    </Popover>
  );
}
