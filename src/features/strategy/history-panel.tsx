import { type ReactNode, useMemo } from 'react';
import { underlyingName } from '../../engine/contracts/underlying.ts';
import { historyOf, settledThrough } from '../../engine/market/history.ts';
import { isAllSample } from '../../engine/market/provenance.ts';
import { FEWEST_CHANGES, realisedOver } from '../../engine/market/realised.ts';
import { countOf, formatNumber, formatPercent } from '../../engine/notation/numbers.ts';
import type { Holding } from '../../engine/strategy/payoff.ts';
import { MODELS } from '../../engine/valuation/models/table.ts';
import { useSeriesExport } from '../../state/derived/exports.ts';
import { useHistory } from '../../state/derived/listing.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { usePricing, useSnapshot } from '../../state/derived/snapshot.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { openDialog } from '../../state/dialogs.ts';
import { showsSeasons } from '../../state/link/view.ts';
import { editModel } from '../../state/view/draft-edits.ts';
import { editView, useView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { Chart } from '../../ui/chart/chart.tsx';
import { optionsOf, Segmented } from '../../ui/fields/choices.tsx';
import { Badge, Hint } from '../../ui/text.tsx';
import { profitChart, underlyingChart } from './history-charts.ts';

function RealisedLine() {
  const { series, model, date } = usePricing();
  const { market } = useSnapshot();
  const write = useWriters(series.product);
  const realised = useMemo(
    () => realisedOver(series.product, historyOf(market, series), date),
    [series, market, date],
  );
  if (!realised) {
    return (
      <Hint>
        Realised volatility needs more than {FEWEST_CHANGES} days on which your prices moved.{' '}
        <Button look="link" onClick={() => openDialog('prices')}>
          Import a history
        </Button>
      </Hint>
    );
  }

  const { vol, legs, changes } = realised;
  const apply = () =>
    editModel(MODELS[model.kind].usesLegs ? { legs, vol: undefined, smile: undefined } : { vol });
  return (
    <Hint>
      Realised over {countOf(changes, 'day')}: volatility <b>{write.vol(vol)}</b>, legs{' '}
      {formatPercent(legs.firstVol)} and {formatPercent(legs.secondVol)}, correlation{' '}
      <b>{formatNumber(legs.correlation, 3)}</b>.{' '}
      <Button look="link" onClick={apply}>
        Apply
      </Button>
    </Hint>
  );
}

/** This year alone: the spread or ratio by day, or the draft's profit by day. */
function ThisYear({
  holdings,
  showsProfit,
}: {
  holdings: readonly Holding[];
  showsProfit: boolean;
}) {
  const source = useHistory();
  const pricing = usePricing();
  const { series, provenance } = pricing;
  const asOf = useAsOf();
  const write = useWriters(series.product);
  const target = useSeriesExport('history');
  const chart = useMemo(
    () =>
      showsProfit
        ? profitChart(source, pricing, holdings)
        : underlyingChart(source, series, asOf, write),
    [showsProfit, source, pricing, series, asOf, holdings, write],
  );

  if (settledThrough(source, series, asOf.date).length === 0) {
    return (
      <Hint>
        You have no day with the prices of both legs of this pair.{' '}
        <Button look="link" onClick={() => openDialog('prices')}>
          Import a history
        </Button>
      </Hint>
    );
  }
  return (
    <>
      <Chart {...chart} target={target} height={11}>
        {isAllSample(provenance) && <Badge>Made-up history</Badge>}
      </Chart>
      {showsProfit ? (
        <Hint>
          The draft is valued at each day’s prices and today’s volatility, less what it costs now.
        </Hint>
      ) : (
        <RealisedLine />
      )}
    </>
  );
}

interface HistoryPanelProps {
  readonly holdings: readonly Holding[];
  /** The Market screen's chart of earlier years. */
  readonly seasonalChart: ReactNode;
}

export function HistoryPanel({ holdings, seasonalChart }: HistoryPanelProps) {
  const chosen = useView((view) => view.historyChart);
  const { series, carry } = usePricing();
  const shown = chosen === 'carry' && !carry ? 'years' : chosen;
  const views = optionsOf({
    level: underlyingName(series.product),
    years: 'Earlier years',
    carry: '% of carry',
    profit: 'Draft’s profit',
  }).filter(([view]) => view !== 'carry' || carry);

  return (
    <>
      <Segmented
        label="History"
        value={shown}
        options={views}
        onChange={(historyChart) => editView({ historyChart })}
      />
      {showsSeasons(shown) ? (
        seasonalChart
      ) : (
        <ThisYear holdings={holdings} showsProfit={shown === 'profit'} />
      )}
    </>
  );
}
