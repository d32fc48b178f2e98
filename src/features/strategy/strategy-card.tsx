import { type ComponentProps, type ComponentType, type ReactNode, useMemo, useState } from 'react';
import { isCalendarSpread } from '../../engine/contracts/products.ts';
import { fullSeriesName } from '../../engine/contracts/series.ts';
import { underlyingName } from '../../engine/contracts/underlying.ts';
import { usesSample } from '../../engine/market/provenance.ts';
import { nameOf } from '../../engine/strategy/draft-name.ts';
import { totalCost } from '../../engine/strategy/payoff.ts';
import type { Outlook } from '../../engine/strategy/presets.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import { useShownDraft } from '../../state/derived/draft.ts';
import { useWriters, writePositions } from '../../state/derived/notation.ts';
import { usePricing } from '../../state/derived/snapshot.ts';
import { editView, useView } from '../../state/view/view-store.ts';
import type { Panel } from '../../state/link/view.ts';
import { Card } from '../../ui/card.tsx';
import { FaultBoundary } from '../../ui/fault-boundary.tsx';
import { Checkbox, optionsOf, Segmented } from '../../ui/fields/choices.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Badge } from '../../ui/text.tsx';
import { DraftActions } from './draft-actions.tsx';
import { DraftBar } from './draft-bar.tsx';
import { DraftStats } from './draft-stats.tsx';
import { GreeksPanel } from './greeks-panel.tsx';
import { GridPanel } from './grid-panel.tsx';
import { HistoryPanel } from './history-panel.tsx';
import { LegList } from './leg-list.tsx';
import { PayoffPanel } from './payoff-panel.tsx';
import { PresetMenu } from './preset-menu.tsx';
import styles from './strategy-card.module.css';
import { useBookHoldings } from './use-book-holdings.ts';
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

function outlookWords(
  outlook: Outlook | undefined,
  { series, underlying }: SeriesPricing,
): string | undefined {
  const { product } = series;
  const name = underlyingName(product).toLowerCase();
  const inCarry = isCalendarSpread(product) && underlying.lt(0);
  const words = {
    rises: inCarry ? 'Gains as the carry narrows' : `Gains as the ${name} rises`,
    falls: inCarry ? 'Gains as the carry widens' : `Gains as the ${name} falls`,
    stays: `Gains if the ${name} stays near`,
    moves: 'Gains on a big move either way',
    hedge: undefined,
  };
  return outlook && words[outlook];
}

export function StrategyCard({ seasonalChart }: { seasonalChart: ReactNode }) {
  const pricing = usePricing();
  const write = useWriters(pricing.series.product);
  const { legs, isPreview } = useShownDraft();
  const { held, leftOut } = useBookHoldings();
  const panel = useView((view) => view.panel);
  const presenting = useView((view) => view.presenting);
  const isComparing = useView((view) => view.compare.length > 0);
  const [wantsBook, setWantsBook] = useState(false);

  const withBook = wantsBook && held.length > 0;
  const holdings = useMemo(
    () => (withBook ? [...held, ...(isPreview ? [] : legs)] : legs),
    [withBook, held, isPreview, legs],
  );

  const { name, outlook } = nameOf(legs);
  const bookTitle = isPreview ? 'Your book' : `${name} and your book`;
  const hint = isPreview ? 'A preview. Buy or sell in the chain.' : outlookWords(outlook, pricing);
  const PanelView = PANEL_VIEWS[panel];

  return (
    <Card
      label="Draft"
      title={withBook ? bookTitle : name}
      subtitle={!withBook && hint}
      actions={
        <>
          <PresetMenu />
          {!presenting && <DraftActions name={name} />}
        </>
      }
    >
      <p className={styles.subject}>
        {fullSeriesName(pricing.series)} at {write.level(pricing.underlying)}
        {usesSample(pricing.provenance) && <Badge>Sample prices</Badge>}
      </p>
      <DraftStats holdings={holdings} />
      <Cluster apart>
        <Segmented
          label="View"
          value={panel}
          options={optionsOf(PANEL_NAMES)}
          onChange={(chosen) => editView({ panel: chosen })}
        />
        {held.length > 0 && (
          <Checkbox checked={withBook} onChange={setWantsBook}>
            Include my book
          </Checkbox>
        )}
      </Cluster>
      {withBook && leftOut.length > 0 && (
        <Notice>
          Only this series’ positions are in these figures. Left out: {writePositions(leftOut)}.
        </Notice>
      )}
      <div
        className={styles.panel}
        data-tucked={held.length === 0 && !isComparing && panel === 'payoff' ? '' : undefined}
      >
        <FaultBoundary key={panel}>
          <PanelView holdings={holdings} seasonalChart={seasonalChart} />
        </FaultBoundary>
      </div>
      <WhatIfBar />
      <LegList />
      {!isPreview && !presenting && <DraftBar name={name} cost={totalCost(legs)} />}
    </Card>
  );
}
