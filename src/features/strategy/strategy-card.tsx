import { type ComponentProps, type ComponentType, type ReactNode } from 'react';
import { seriesTitle } from '../../engine/contracts/series.ts';
import { underlyingName } from '../../engine/contracts/underlying.ts';
import { usesSample } from '../../engine/market/provenance.ts';
import { formatDollars } from '../../engine/notation/numbers.ts';
import { totalCost } from '../../engine/strategy/payoff.ts';
import { useShownDraft } from '../../state/derived/draft.ts';
import { useWriters, writePositions } from '../../state/derived/notation.ts';
import { useSeriesPosition } from '../../state/derived/series-position.ts';
import { usePricing } from '../../state/derived/snapshot.ts';
import { useFee } from '../../state/derived/terms.ts';
import { editView, useView } from '../../state/view/view-store.ts';
import type { Panel } from '../../state/link/view.ts';
import { Card } from '../../ui/card.tsx';
import { FaultBoundary } from '../../ui/fault-boundary.tsx';
import { Checkbox, optionsOf, Segmented } from '../../ui/fields/choices.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Badge, Hint } from '../../ui/text.tsx';
import { AddToBook } from './add-to-book.tsx';
import { CostStat } from './cost-stat.tsx';
import { DraftBar } from './draft-bar.tsx';
import { DraftMenu } from './draft-menu.tsx';
import { DraftStats } from './draft-stats.tsx';
import { GreeksPanel } from './greeks-panel.tsx';
import { GridPanel } from './grid-panel.tsx';
import { HeldList } from './held-list.tsx';
import { HistoryPanel } from './history-panel.tsx';
import { LegList } from './leg-list.tsx';
import { PayoffPanel } from './payoff-panel.tsx';
import { PresetMenu } from './preset-menu.tsx';
import styles from './strategy-card.module.css';
import { PositionSummary, Ticket } from './ticket.tsx';
import { usePayoffSubject } from './use-payoff-subject.ts';
import { VolPanel } from './vol-panel.tsx';
import { WhatIfBar } from './what-if-bar.tsx';

const PANEL_NAMES: Record<Panel, string> = {
  payoff: 'Payoff',
  grid: 'Grid',
  greeks: 'Greeks',
  history: 'History',
  vol: 'Vol',
};

const PANEL_VIEWS: Record<Panel, ComponentType<ComponentProps<typeof HistoryPanel>>> = {
  payoff: PayoffPanel,
  grid: GridPanel,
  greeks: GreeksPanel,
  history: HistoryPanel,
  vol: VolPanel,
};

/** The book records no fees, so only the draft's legs are charged one. */
function FeeHint({ hasLegs, includesBook }: { hasLegs: boolean; includesBook: boolean }) {
  const fee = useFee();
  if (fee.isZero()) return null;
  return (
    <Hint>
      {hasLegs && `The draft’s dollar figures include a fee of ${formatDollars(fee)} a lot. `}
      {includesBook && 'The lots that you already hold are counted without fees.'}
    </Hint>
  );
}

export function StrategyCard({ seasonalChart }: { seasonalChart: ReactNode }) {
  const pricing = usePricing();
  const write = useWriters(pricing.series.product);
  const { legs, hasDraft } = useShownDraft();
  const { title, subtitle, holdings, includesBook, setIncludesBook } = usePayoffSubject();
  const { leftOut } = useSeriesPosition();
  const panel = useView((view) => view.panel);
  const presenting = useView((view) => view.presenting);
  const isComparing = useView((view) => view.compare.length > 0);
  const PanelView = PANEL_VIEWS[panel];
  const isLegendTucked = panel === 'payoff' && !setIncludesBook && !isComparing;

  return (
    <Card
      label="Draft"
      title={title}
      subtitle={subtitle}
      actions={
        <>
          <PresetMenu />
          {!presenting && (
            <>
              <AddToBook />
              <DraftMenu />
            </>
          )}
        </>
      }
    >
      <p className={styles.subject}>
        {seriesTitle(pricing.series)} at {write.level(pricing.underlying)}
        {usesSample(pricing.provenance) && <Badge>Sample prices</Badge>}
      </p>
      {/* A projector's room goes to the chart, so only the ticket's cost is shown there. */}
      {!presenting && (legs.length > 0 ? <Ticket /> : <PositionSummary />)}
      <DraftStats holdings={holdings} includesBook={includesBook}>
        {presenting && <CostStat />}
      </DraftStats>
      {includesBook && leftOut.length > 0 && (
        <Hint>
          These figures leave out {writePositions(leftOut)}, whose profit does not depend on this{' '}
          {underlyingName(pricing.series.product).toLowerCase()} alone. The Book screen counts
          everything.
        </Hint>
      )}
      <Cluster apart>
        <Segmented
          label="View"
          value={panel}
          options={optionsOf(PANEL_NAMES)}
          onChange={(chosen) => editView({ panel: chosen })}
        />
        {setIncludesBook && (
          <Checkbox checked={includesBook} onChange={setIncludesBook}>
            Include my book
          </Checkbox>
        )}
      </Cluster>
      <div className={styles.panel} data-tucked={isLegendTucked ? '' : undefined}>
        <FaultBoundary key={panel}>
          <PanelView holdings={holdings} seasonalChart={seasonalChart} />
        </FaultBoundary>
      </div>
      <WhatIfBar />
      {legs.length > 0 ? <LegList /> : <HeldList />}
      <FeeHint hasLegs={legs.length > 0} includesBook={includesBook} />
      {hasDraft && !presenting && <DraftBar name={title} cost={totalCost(legs)} />}
    </Card>
  );
}
