import { useMemo, useState } from 'react';
import { fullSeriesName, type Series } from '../../engine/contracts/series.ts';
import type { RestResult } from '../../engine/settlement/expiry-result.ts';
import { Card } from '../../ui/card.tsx';
import { optionsOf, Segmented, Select } from '../../ui/fields/choices.tsx';
import { Hint } from '../../ui/text.tsx';
import { NamedScenarios } from './named-scenarios.tsx';
import { PairList } from './pair-list.tsx';
import { ScenarioGrid } from './scenario-grid.tsx';
import { settlingExport } from './suppose.ts';
import type { Settling } from './use-settling.ts';
import { netGapWords } from './wording.ts';

const WAYS = { grid: ScenarioGrid, named: NamedScenarios, list: PairList };

interface ScenariosProps {
  readonly settling: Settling;
  /** The series whose legs vary until the user chooses another. */
  readonly first: Series;
  readonly rest: RestResult;
}

export function ScenariosCard({ settling, first, rest }: ScenariosProps) {
  const [way, setWay] = useState<keyof typeof WAYS>('grid');
  const [chosen, choose] = useState<string>();
  const series = settling.day.series.find(({ id }) => id === chosen) ?? first;
  const trial = useMemo(
    () => ({ settling, series, target: settlingExport(`scenarios-${series.id}`, settling) }),
    [settling, series],
  );
  const Way = WAYS[way];
  const gaps = netGapWords(settling.positions, rest);

  return (
    <Card
      title="At other prices"
      actions={
        <Segmented
          label="Scenarios"
          value={way}
          options={optionsOf({ grid: 'Grid', named: 'Named', list: 'Pasted list' })}
          onChange={setWay}
        />
      }
    >
      {settling.day.series.length > 1 && way !== 'named' && (
        <Select<string>
          label="Vary the legs of"
          caption="Vary the legs of"
          value={series.id}
          options={settling.day.series.map((one) => [one.id, fullSeriesName(one)])}
          onChange={choose}
        />
      )}
      <Way trial={trial} />
      {gaps && <Hint>{gaps}</Hint>}
    </Card>
  );
}
