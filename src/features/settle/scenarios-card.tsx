import { useMemo, useState } from 'react';
import { seriesTitle, type Series } from '../../engine/contracts/series.ts';
import type { RestResult } from '../../engine/settlement/expiry-result.ts';
import { Card } from '../../ui/card.tsx';
import { optionsOf, Segmented, Select } from '../../ui/fields/choices.tsx';
import { Hint } from '../../ui/text.tsx';
import { NamedScenarios } from './named-scenarios.tsx';
import { PairList } from './pair-list.tsx';
import { ScenarioGrid } from './scenario-grid.tsx';
import { settlingExport } from './suppose.ts';
import type { Settling } from './use-settling.ts';
import { describeSettling, exerciseWords, netGapWords } from './wording.ts';

const WAYS = { grid: ScenarioGrid, named: NamedScenarios, list: PairList };

interface ScenariosProps {
  readonly settling: Settling;
  /** The series whose legs vary. */
  readonly series: Series;
  readonly onVary: (seriesId: string) => void;
  readonly rest: RestResult;
}

export function ScenariosCard({ settling, series, onVary, rest }: ScenariosProps) {
  const [way, setWay] = useState<keyof typeof WAYS>('grid');
  const trial = useMemo(
    () => ({
      settling,
      series,
      target: settlingExport(`scenarios-${series.id}`, settling, {
        position: describeSettling(settling),
      }),
    }),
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
        <div className="screen-only">
          <Select<string>
            label="Vary the legs of"
            caption="Vary the legs of"
            value={series.id}
            options={settling.day.series.map((one) => [one.id, seriesTitle(one)])}
            onChange={onVary}
          />
        </div>
      )}
      <Way trial={trial} />
      <Hint>
        {exerciseWords(settling.positions)} {gaps}{' '}
        {way === 'grid' && (
          <span className="screen-only">Pick a cell to settle at its prices.</span>
        )}
      </Hint>
    </Card>
  );
}
