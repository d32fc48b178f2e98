import { useMemo, useState } from 'react';
import type { Contract } from '../../engine/contracts/contract.ts';
import { fullSeriesName, type Series } from '../../engine/contracts/series.ts';
import type { Pair } from '../../engine/contracts/underlying.ts';
import { Decimal } from '../../engine/decimal.ts';
import { scenarioOf, type ScenarioResult } from '../../engine/settlement/scenario.ts';
import type { TableExport } from '../../state/derived/exports.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { Card } from '../../ui/card.tsx';
import { optionsOf, Segmented, Select } from '../../ui/fields/choices.tsx';
import { NamedScenarios } from './named-scenarios.tsx';
import { PairList } from './pair-list.tsx';
import { ScenarioGrid } from './scenario-grid.tsx';
import { eveningExport } from './suppose.ts';
import type { Evening } from './use-evening.ts';

/** What the three ways of trying many prices share. */
export interface Trial {
  readonly evening: Evening;
  /** The series whose legs vary. */
  readonly series: Series;
  readonly priceNow: (contract: Contract) => Decimal | undefined;
  readonly settle: ReturnType<typeof scenarioOf>;
  readonly settlePair: (prices: Pair<Decimal>) => ScenarioResult | undefined;
  readonly target: TableExport;
}

const WAYS = { grid: ScenarioGrid, named: NamedScenarios, list: PairList };

export function ScenariosCard({ evening }: { evening: Evening }) {
  const [way, setWay] = useState<keyof typeof WAYS>('grid');
  const [chosen, choose] = useState<string>();
  const { date } = useAsOf();
  const series = evening.series.find(({ id }) => id === chosen) ?? evening.series[0];
  const settle = useMemo(() => scenarioOf(evening.positions), [evening.positions]);

  const priceNow = (contract: Contract) => {
    const ofSeries = contract === series.first || contract === series.second;
    return evening.closeOf(contract, ofSeries ? evening.fixingOf(series).date : evening.expiry)
      ?.price;
  };
  const settlePair = (prices: Pair<Decimal>) =>
    settle((contract) =>
      contract === series.first
        ? prices.first
        : contract === series.second
          ? prices.second
          : priceNow(contract),
    );
  const target = eveningExport(`scenarios-${series.id}`, evening, date);
  const Way = WAYS[way];

  return (
    <Card
      title="Many scenarios"
      className="screen-only"
      actions={
        <Segmented
          label="Scenarios"
          value={way}
          options={optionsOf({ grid: 'Grid', named: 'Named', list: 'Pasted list' })}
          onChange={setWay}
        />
      }
    >
      {evening.series.length > 1 && way !== 'named' && (
        <Select<string>
          label="Vary the legs of"
          caption="Vary the legs of"
          value={series.id}
          options={evening.series.map((one) => [one.id, fullSeriesName(one)])}
          onChange={choose}
        />
      )}
      <Way trial={{ evening, series, priceNow, settle, settlePair, target }} />
    </Card>
  );
}
