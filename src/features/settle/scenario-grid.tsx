import { useCallback } from 'react';
import { formatCompactDollars } from '../../engine/notation/numbers.ts';
import { legLevels, typicalMove } from '../../engine/strategy/grids.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { type MapWithPauses, useLongWork } from '../../state/derived/use-long-work.ts';
import { useView } from '../../state/view/view-store.ts';
import { Cluster } from '../../ui/layout.tsx';
import { HeatGrid } from '../../ui/tables/heat-grid.tsx';
import { Hint } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { usePhone } from '../../ui/use-phone.ts';
import { supposeCloses } from './suppose.ts';
import { closesAt, pairsTable, priceNow, resultAt, type Trial } from './trial.ts';

const EACH_SIDE = 3;

/** The grid with all that it was made from, since it stays in view while the next is worked out. */
async function gridOf(trial: Trial, isNarrow: boolean, map: MapWithPauses) {
  const { settling, series } = trial;
  const pricing = settling.day.snapshot.pricingOf(series);
  const first = priceNow(trial, series.first) ?? pricing.legs.first.price;
  const second = priceNow(trial, series.second) ?? pricing.legs.second.price;
  const levels = legLevels(
    series.product,
    { first, second },
    typicalMove(pricing) / EACH_SIDE,
    EACH_SIDE,
  );
  const down = levels.first.toReversed();
  const across = isNarrow ? levels.second.slice(1, -1) : levels.second;
  const pairs = down.map((a) => across.map((b) => ({ first: a, second: b })));

  const nets: number[][] = [];
  for (const row of pairs) {
    const own = await map(row, (prices) => resultAt(trial, prices)?.net.toNumber());
    if (!own.every((net) => net !== undefined)) return 'needs-prices';
    nets.push(own);
  }
  return { trial, first, second, down, across, pairs, nets };
}

export function ScenarioGrid({ trial: latest }: { trial: Trial }) {
  const write = useWriters(latest.series.product);
  const isPhone = usePhone();
  const isPresenting = useView(({ presenting }) => presenting);
  // Seven columns of dollars fit neither a phone nor a projector's large type.
  const isNarrow = isPhone || isPresenting;
  const { value: grid } = useLongWork(
    useCallback((map) => gridOf(latest, isNarrow, map), [latest, isNarrow]),
  );
  if (!grid) return <Hint>Working…</Hint>;
  if (grid === 'needs-prices') return <Hint>The grid needs a price for every leg.</Hint>;
  const { trial, first, second, down, across, pairs, nets } = grid;
  const { series, target } = trial;

  return (
    <>
      <HeatGrid
        label="Net at each pair of prices"
        corner={`${series.first.id}\u00a0↓ ${series.second.id}\u00a0→`}
        down={down.map((price) => write.future(price))}
        across={across.map((price) => write.future(price))}
        values={nets}
        format={formatCompactDollars}
        current={[
          down.findIndex((price) => price.eq(first)),
          across.findIndex((price) => price.eq(second)),
        ]}
        onPick={(row, column) => {
          const prices = pairs[row]?.[column];
          if (prices) supposeCloses(closesAt(trial, prices));
        }}
      />
      <Cluster apart>
        <Hint>
          Net, by automatic exercise. <span className="screen-only">Pick a cell to open it.</span>
        </Hint>
        <ExportMenu
          compact
          what="the grid"
          target={target}
          table={() => pairsTable(trial, pairs.flat())}
        />
      </Cluster>
    </>
  );
}
