import { useRef, useState } from 'react';
import { contractInWords, contractsFrom, type Contract } from '../../engine/contracts/contract.ts';
import { LEGS, type Series, seriesOf } from '../../engine/contracts/series.ts';
import type { Pair } from '../../engine/contracts/underlying.ts';
import { globexSymbol } from '../../engine/listing/exchange-codes.ts';
import { frontContract } from '../../engine/listing/listed-series.ts';
import { parseLiveSeries } from '../../files/cells/symbol.ts';
import { useSeries } from '../../state/derived/snapshot.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { chooseSeries } from '../../state/view/moves.ts';
import { Button } from '../../ui/button.tsx';
import { Select } from '../../ui/fields/choices.tsx';
import { RowForm } from '../../ui/fields/row-form.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Hint } from '../../ui/text.tsx';

const MONTHS_OFFERED = 24;

function describe(series: Series): string {
  const symbol = globexSymbol(series);
  return symbol ? `${series.id} is ${symbol} on Globex.` : `${series.id} has no Globex code.`;
}

/** 01.A lets the exchange list any pair, so any valid one can be opened. */
export default function OtherPair() {
  const series = useSeries();
  const { date } = useAsOf();
  const [pair, setPair] = useState<Pair<Contract>>({ first: series.first, second: series.second });
  const chosen = seriesOf(pair.first, pair.second);
  const heading = useRef<HTMLHeadingElement>(null);
  const { month } = frontContract(series.product, date);

  return (
    <>
      <h3 ref={heading}>Any pair of months</h3>
      <Cluster fields>
        {LEGS.map((leg) => {
          const contracts = [
            ...new Set([
              ...contractsFrom(series[leg].commodity, month, MONTHS_OFFERED),
              series[leg],
            ]),
          ];
          const name = leg === 'first' ? 'First leg' : 'Second leg';
          return (
            <Select
              key={leg}
              label={name}
              caption={name}
              value={pair[leg].id}
              options={contracts.map((contract) => [contract.id, contractInWords(contract)])}
              onChange={(id) =>
                setPair({ ...pair, [leg]: contracts.find((contract) => contract.id === id) })
              }
            />
          );
        })}
        <Button
          look="primary"
          data-closes
          disabled={!chosen.ok}
          onClick={() => chosen.ok && chooseSeries(chosen.value)}
        >
          Open
        </Button>
      </Cluster>
      {chosen.ok ? (
        <Hint>{describe(chosen.value)}</Hint>
      ) : (
        <Notice tone="error">{chosen.error}</Notice>
      )}
      <RowForm
        label="Open by symbol"
        fields={[
          {
            name: 'symbol',
            label: 'Or a symbol',
            size: 16,
            placeholder: globexSymbol(series) ?? series.id,
          },
        ]}
        initial={{ symbol: '' }}
        action="Go"
        parse={({ symbol }) => parseLiveSeries(symbol, date)}
        onSubmit={(typed) => {
          heading.current?.closest<HTMLElement>('[popover]')?.hidePopover();
          chooseSeries(typed);
        }}
      />
    </>
  );
}
