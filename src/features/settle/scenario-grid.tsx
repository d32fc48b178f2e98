import { useCallback, useState } from 'react';
import type { Contract } from '../../engine/contracts/contract.ts';
import { LEGS } from '../../engine/contracts/series.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { formatCompactDollars } from '../../engine/notation/numbers.ts';
import { priceGrid } from '../../engine/settlement/other-prices.ts';
import { parsePriceStep } from '../../files/cells/price.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { type MapWithPauses, useLongWork } from '../../state/derived/use-long-work.ts';
import type { View } from '../../state/link/view.ts';
import { currentView, editView, useView } from '../../state/view/view-store.ts';
import { Field } from '../../ui/fields/field.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { HeatGrid } from '../../ui/tables/heat-grid.tsx';
import { Hint } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { usePhone } from '../../ui/use-phone.ts';
import { supposeCloses } from './suppose.ts';
import { closesAt, pairsTable, resultAt, type Trial } from './trial.ts';
import { writeAmount } from './wording.ts';

const COLUMNS = 7;

/** The result includes its inputs, because it stays in view while the next grid is worked out. */
async function settledGrid(trial: Trial, ownSteps: View['gridSteps'], map: MapWithPauses) {
  const grid = priceGrid(trial.settling.day, trial.series, ownSteps);
  const cells = [];
  for (const first of grid.down) {
    const row = await map(grid.across, (second) => {
      const net = resultAt(trial, { first, second })?.net;
      return net && { first, second, net };
    });
    if (!row.every((cell) => cell !== undefined)) return 'needs-prices';
    cells.push(row);
  }
  return { ...grid, trial, cells };
}

/** Without a step, the contract goes back to its usual one. */
function setStep(contract: Contract, step?: Decimal): void {
  const gridSteps = new Map(currentView().gridSteps);
  if (step) gridSteps.set(contract, step);
  else gridSteps.delete(contract);
  editView({ gridSteps });
}

export function ScenarioGrid({ trial: latest }: { trial: Trial }) {
  const write = useWriters(latest.series.product);
  const isPhone = usePhone();
  const isPresenting = useView(({ presenting }) => presenting);
  const ownSteps = useView(({ gridSteps }) => gridSteps);
  const [pointed, point] = useState<readonly [row: number, column: number]>();
  const { value: grid } = useLongWork(
    useCallback((map) => settledGrid(latest, ownSteps, map), [latest, ownSteps]),
  );
  if (!grid) return <Hint>Working…</Hint>;
  if (grid === 'needs-prices')
    return <Hint>The grid appears once every option that expires has the prices to settle.</Hint>;

  const { trial, series, middle, steps, down } = grid;
  // Seven columns of dollars fit neither a phone nor a projector's large type.
  const dropped = isPhone ? 2 : Number(isPresenting);
  const shown = <Item,>(row: readonly Item[]) =>
    dropped > 0 ? row.slice(dropped - COLUMNS, -dropped) : row;
  const across = shown(grid.across);
  const cells = grid.cells.map(shown);
  const current = [
    down.findIndex((price) => price.eq(middle.first)),
    across.findIndex((price) => price.eq(middle.second)),
  ] as const;
  const [row, column] = pointed ?? current;
  const described = cells[row]?.[column];

  return (
    <>
      <HeatGrid
        label="Net at each pair of prices"
        corner={`${series.first.id}\u00a0↓ ${series.second.id}\u00a0→`}
        down={down.map((price) => write.future(price))}
        across={across.map((price) => write.future(price))}
        values={cells.map((own) => own.map(({ net }) => net.toNumber()))}
        format={formatCompactDollars}
        current={current}
        onPoint={point}
        onPick={(...picked) => {
          const prices = cells[picked[0]]?.[picked[1]];
          if (prices) supposeCloses(closesAt(trial, prices));
          // The grid moves to put that cell in its middle.
          point(undefined);
        }}
      />
      <p role="status" className="screen-only">
        {described && (
          <>
            At {write.future(described.first)} and {write.future(described.second)}, the net is{' '}
            <b>{writeAmount(described.net)}</b>.
          </>
        )}
      </p>
      <Cluster fields apart className="screen-only">
        <Cluster fields>
          {LEGS.map((leg) => {
            const contract = series[leg];
            return (
              <Field
                key={contract.id}
                label={`${contract.id} step`}
                caption={`${contract.id} step`}
                unit={contract.commodity.quotation.unit}
                width={5}
                value={write.future(ownSteps.get(contract) ?? steps[leg])}
                parse={(text) => parsePriceStep(text, contract.commodity)}
                onCommit={(step) => setStep(contract, step)}
                onClear={() => setStep(contract)}
              />
            );
          })}
        </Cluster>
        <ExportMenu
          compact
          what="the grid"
          target={trial.target}
          table={() => pairsTable(trial, grid.cells.flat())}
        />
      </Cluster>
    </>
  );
}
