import { operatorOf, underlyingName, underlyingOf } from '../../engine/contracts/underlying.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { Button } from '../../ui/button.tsx';
import { TextArea } from '../../ui/fields/text-input.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Table } from '../../ui/tables/table.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { ProblemList } from '../../ui/transfer/file-report.tsx';
import styles from './settlement.module.css';
import { supposeCloses } from './suppose.ts';
import { closesAt, pairsTable, resultAt, type Trial } from './trial.ts';
import { usePastedPairs, usePastedText } from './use-scenarios.ts';
import { writeAmount } from './wording.ts';

export function PairList({ trial }: { trial: Trial }) {
  const { series, target } = trial;
  const text = usePastedText();
  const write = useWriters(series.product);
  const { pairs, problems } = usePastedPairs(series);
  const dollars = (amount?: Decimal) => (amount ? writeAmount(amount) : '–');

  return (
    <>
      <div className="screen-only">
        <TextArea
          label={`On each line, give a name if you like, then the prices of ${series.first.id} and ${series.second.id}`}
          value={text}
          onText={(typed) => usePastedText.setState(typed, true)}
        />
      </div>
      <ProblemList problems={problems} />
      {pairs.length > 0 && (
        <>
          <Table
            label="Settled pairs"
            rows={pairs.map((prices) => ({ prices, result: resultAt(trial, prices) }))}
            columns={[
              {
                title: 'Prices',
                cell: ({ prices }) => (
                  <>
                    {prices.name && <div className={styles.pairName}>{prices.name}</div>}
                    <Button look="link" onClick={() => supposeCloses(closesAt(trial, prices))}>
                      {write.future(prices.first)} {operatorOf(series.product)}{' '}
                      {write.future(prices.second)}
                    </Button>
                  </>
                ),
              },
              {
                title: underlyingName(series.product),
                numeric: true,
                cell: ({ prices }) => write.level(underlyingOf(series.product, prices)),
              },
              { title: 'Value', numeric: true, cell: ({ result }) => dollars(result?.value) },
              { title: 'Net', numeric: true, cell: ({ result }) => dollars(result?.net) },
            ]}
          />
          <Cluster>
            <ExportMenu what="the pairs" target={target} table={() => pairsTable(trial, pairs)} />
          </Cluster>
        </>
      )}
    </>
  );
}
