import { type ComponentProps, useState } from 'react';
import { formatDayAndMonth } from '../../engine/calendar/date-names.ts';
import { addDays } from '../../engine/calendar/iso-date.ts';
import { strikesOf } from '../../engine/contracts/option.ts';
import { legName } from '../../engine/contracts/series.ts';
import { underlyingName, underlyingOf } from '../../engine/contracts/underlying.ts';
import { distinct } from '../../engine/decimal.ts';
import { pricesOf } from '../../engine/market/provenance.ts';
import { countOf, formatCompactDollars } from '../../engine/notation/numbers.ts';
import { describePositions } from '../../engine/notation/positions.ts';
import { profitOf } from '../../engine/strategy/draft-value.ts';
import { daysLeftSteps, legLevels, underlyingLevels } from '../../engine/strategy/grids.ts';
import { type Holding, totalCost } from '../../engine/strategy/payoff.ts';
import { instrumentOf } from '../../engine/strategy/priced-draft.ts';
import { type Scenario, underScenario } from '../../engine/valuation/scenario.ts';
import { moveLegsTo, moveTo } from '../../engine/valuation/what-if.ts';
import { type OutputTable, withColumns } from '../../files/output/output-table.ts';
import { useSeriesExport } from '../../state/derived/exports.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { usePricing, useStrikeStep } from '../../state/derived/snapshot.ts';
import { editWhatIf } from '../../state/view/draft-edits.ts';
import { optionsOf, Segmented } from '../../ui/fields/choices.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { HeatGrid } from '../../ui/tables/heat-grid.tsx';
import { Hint } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { useCurvePricing, useCurveSnapshot } from './chart-parts.ts';

const EACH_SIDE = { rows: 4, columns: 3 };
const DATES = 7;

type Grid = Pick<
  ComponentProps<typeof HeatGrid>,
  'corner' | 'down' | 'across' | 'values' | 'onPick'
> & { readonly table: OutputTable };

const toCents = (amount = 0) => Number(amount.toFixed(2));

function useGrid(by: 'date' | 'legs', holdings: readonly Holding[]): Grid {
  const pricing = usePricing();
  const snapshot = useCurveSnapshot();
  const step = useStrikeStep();
  const { series, legs } = pricing;
  const write = useWriters(series.product);
  const profit = profitOf(holdings);
  const profitUnder = (scenario: Scenario) =>
    profit(underScenario(snapshot, scenario).pricingOf(series));

  if (by === 'date') {
    const levels = distinct([
      ...underlyingLevels(pricing, step, EACH_SIDE.rows),
      ...strikesOf(holdings).slice(0, EACH_SIDE.rows),
    ]).reverse();
    const daysLeft = daysLeftSteps(pricing.days, DATES);
    const dates = daysLeft.map((days) => addDays(series.expiry, -days));
    const values = levels.map((level) =>
      dates.map((date) => profitUnder({ ...moveTo(pricing, level), date })),
    );
    return {
      corner: underlyingName(series.product),
      down: levels.map(write.strike),
      across: dates.map((date) => (date === series.expiry ? 'Expiry' : formatDayAndMonth(date))),
      values,
      onPick: (row, column) => editWhatIf({ underlying: levels[row], days: daysLeft[column] }),
      table: {
        header: ['underlying', ...dates],
        rows: levels.map((level, row) => [level, ...(values[row] ?? []).map(toCents)]),
      },
    };
  }

  const { first, second } = legLevels(
    series.product,
    pricesOf(legs),
    pricing.deviation / EACH_SIDE.columns,
    EACH_SIDE.columns,
  );
  const down = first.toReversed();
  const pairs = down.map((a) => second.map((b) => ({ first: a, second: b })));
  const values = pairs.map((row) => row.map((prices) => profitUnder(moveLegsTo(pricing, prices))));
  return {
    corner: `${legName(series, 'first')} ↓ ${legName(series, 'second')} →`,
    down: down.map((price) => write.future(price)),
    across: second.map((price) => write.future(price)),
    values,
    onPick(row, column) {
      const prices = pairs[row]?.[column];
      editWhatIf({ underlying: prices && underlyingOf(series.product, prices) });
    },
    table: {
      header: ['at_first', 'at_second', 'days_left', 'profit'],
      rows: pairs.flatMap((row, at) =>
        row.map((prices, column) => [
          prices.first,
          prices.second,
          snapshot.pricingOf(series).days,
          toCents(values[at]?.[column]),
        ]),
      ),
    },
  };
}

export function GridPanel({ holdings }: { holdings: readonly Holding[] }) {
  const [by, setBy] = useState<'date' | 'legs'>('date');
  const { table, ...grid } = useGrid(by, holdings);
  const target = useSeriesExport('profit-grid');
  const { days, series } = useCurvePricing();

  function exported(): OutputTable {
    const position = describePositions(
      holdings.map(({ option, quantity }) => ({
        instrument: instrumentOf(series, option),
        quantity,
      })),
    );
    return withColumns(table, { position, position_cost: totalCost(holdings) });
  }

  return (
    <>
      <Cluster apart>
        <Segmented
          label="Grid"
          value={by}
          options={optionsOf({ date: 'By date', legs: 'By both legs' })}
          onChange={setBy}
        />
        <Hint>Model profit{by === 'legs' && `, ${countOf(days, 'day')} left`}</Hint>
        <ExportMenu compact what="the profit grid" target={target} table={exported} />
      </Cluster>
      <HeatGrid label="Profit grid" format={formatCompactDollars} {...grid} />
    </>
  );
}
