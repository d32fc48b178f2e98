import { legName } from '../../engine/contracts/series.ts';
import { underlyingOf, type Pair } from '../../engine/contracts/underlying.ts';
import { Decimal } from '../../engine/decimal.ts';
import { formatCompactDollars } from '../../engine/notation/numbers.ts';
import { deviationOf } from '../../engine/pricing/pricer.ts';
import { legLevels } from '../../engine/strategy/grids.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import { useDesk } from '../../state/derived/book.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { Cluster } from '../../ui/layout.tsx';
import { HeatGrid } from '../../ui/tables/heat-grid.tsx';
import { Hint } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import type { Trial } from './scenarios-card.tsx';
import { supposePair } from './suppose.ts';

const EACH_SIDE = 3;
const FEWEST_DAYS = 30;

export const pairsTable = (
  pairs: readonly Pair<Decimal>[],
  { series, settlePair }: Trial,
): OutputTable => ({
  header: ['first_price', 'second_price', 'underlying', 'value', 'net'],
  rows: pairs.map((prices) => {
    const result = settlePair(prices);
    return [
      prices.first,
      prices.second,
      underlyingOf(series.product, prices),
      result?.value,
      result?.net,
    ];
  }),
});

export function ScenarioGrid({ trial }: { trial: Trial }) {
  const { evening, series, priceNow, settlePair, target } = trial;
  const write = useWriters(series.product);
  const { pricer, legs } = useDesk().pricing(series);
  const [first, second] = [
    priceNow(series.first) ?? legs.first.price,
    priceNow(series.second) ?? legs.second.price,
  ];
  if (!settlePair({ first, second })) return <Hint>The grid needs a price for every leg.</Hint>;

  const move = deviationOf({ ...pricer, days: Math.max(pricer.days, FEWEST_DAYS) }) / EACH_SIDE;
  const levels = legLevels(series.product, { first, second }, move, EACH_SIDE);
  const down = levels.first.toReversed();
  const pairs = down.map((a) => levels.second.map((b) => ({ first: a, second: b })));

  return (
    <>
      <HeatGrid
        label="Net at each pair of prices"
        corner={`${legName(series, 'first')} ↓ ${legName(series, 'second')} →`}
        down={down.map((price) => write.future(price))}
        across={levels.second.map((price) => write.future(price))}
        values={pairs.map((row) => row.map((prices) => settlePair(prices)?.net.toNumber() ?? 0))}
        format={formatCompactDollars}
        current={[
          down.findIndex((price) => price.eq(first)),
          levels.second.findIndex((price) => price.eq(second)),
        ]}
        onPick={(row, column) => {
          const prices = pairs[row]?.[column];
          if (prices) supposePair(evening, series, prices);
        }}
      />
      <Cluster apart>
        <Hint>Net, with automatic exercise. Click to open.</Hint>
        <ExportMenu
          compact
          what="the grid"
          target={target}
          table={() => pairsTable(pairs.flat(), trial)}
        />
      </Cluster>
    </>
  );
}
