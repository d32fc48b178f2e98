import { formatDollars } from '../../engine/notation/numbers.ts';
import { costWorking } from '../../engine/strategy/payoff-working.ts';
import { totalCost } from '../../engine/strategy/payoff.ts';
import { useShownDraft } from '../../state/derived/draft.ts';
import { useSeriesPosition } from '../../state/derived/series-position.ts';
import { useSeries } from '../../state/derived/snapshot.ts';
import { Working } from '../../ui/explain.tsx';
import { Stat } from '../../ui/stats.tsx';

const DRAFT_NAMES = { paid: 'Net debit', received: 'Net credit' };
const POSITION_NAMES = { paid: 'Premium paid', received: 'Premium received' };

/** What the draft costs in dollars or, without one, what the position cost. */
export function CostStat() {
  const { product } = useSeries();
  const { legs } = useShownDraft();
  const { held } = useSeriesPosition();
  const holdings = legs.length > 0 ? legs : held;
  const cost = totalCost(holdings);
  const name = (legs.length > 0 ? DRAFT_NAMES : POSITION_NAMES)[cost.lt(0) ? 'received' : 'paid'];
  const label = (
    <Working name={name} steps={() => costWorking(product, holdings)}>
      {name}
    </Working>
  );
  return <Stat label={label}>{formatDollars(cost.abs())}</Stat>;
}
