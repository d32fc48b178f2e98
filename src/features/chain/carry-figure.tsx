import { carryWords } from '../../engine/market/full-carry.ts';
import { usePricing } from '../../state/derived/snapshot.ts';
import { Popover } from '../../ui/popover.tsx';
import { CarryDetails } from './carry-details.tsx';

/** The share of full carry that the spread pays, which opens its arithmetic. */
export function CarryFigure() {
  const { carry } = usePricing();
  return (
    <Popover look="term" name="Full carry" trigger={carry ? carryWords(carry) : 'None'}>
      <CarryDetails />
    </Popover>
  );
}
