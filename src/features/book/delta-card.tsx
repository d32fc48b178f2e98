import { useMemo } from 'react';
import { groupBy } from '../../engine/collections.ts';
import { ZERO } from '../../engine/decimal.ts';
import { type LimitRow, limitRows } from '../../engine/limits/headroom.ts';
import { scopeName } from '../../engine/limits/limit-working.ts';
import { exposuresOf, hasUnknownOutcome } from '../../engine/limits/lines.ts';
import { formatContracts } from '../../engine/notation/numbers.ts';
import { Card } from '../../ui/card.tsx';
import { NetBar } from '../../ui/net-bar.tsx';
import { Table } from '../../ui/tables/table.tsx';
import { Unseen } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import styles from './book.module.css';
import { figuresExport } from './figures-export.ts';
import { type BookFigures, type ValuedBook, shownBook } from './use-book-figures.ts';

/** The nets that Limits shows. Deltas from sample prices count only if the user has allowed samples. */
function monthsOf({ check }: ValuedBook, allowsSample: boolean): LimitRow[] {
  const lines = check.lines.filter(
    (line) => !hasUnknownOutcome(line) && (allowsSample || line.doubt?.kind !== 'sample'),
  );
  return limitRows(exposuresOf(lines), check.rules);
}

function deltasOf(figures: BookFigures) {
  const before = monthsOf(figures.book, figures.allowsSample);
  const after = figures.withDraft ? monthsOf(shownBook(figures), figures.allowsSample) : before;
  return after.map((row) => ({
    ...row,
    before:
      before.find(
        ({ commodity, contract }) => commodity === row.commodity && contract === row.contract,
      )?.net ?? ZERO,
  }));
}

export function DeltaCard({ figures }: { figures: BookFigures }) {
  const months = useMemo(() => deltasOf(figures), [figures]);
  if (months.length === 0) return null;
  const table = () => ({
    header: ['commodity', 'month', 'delta', ...(figures.withDraft ? ['delta_with_draft'] : [])],
    rows: months.map(({ commodity, contract, before, net }) => [
      commodity.id,
      contract?.id ?? 'all',
      before,
      ...(figures.withDraft ? [net] : []),
    ]),
  });

  return (
    <Card
      title="Delta by month"
      subtitle="In futures equivalents"
      actions={
        <ExportMenu
          compact
          what="the deltas"
          target={figuresExport('deltas', figures)}
          table={table}
        />
      }
    >
      <div className={styles.deltas}>
        {[...groupBy(months, ({ commodity }) => commodity)].map(([{ id, name }, rows]) => {
          const largest = Math.max(
            1,
            ...rows.flatMap(({ before, net }) =>
              [before, net].map((each) => each.abs().toNumber()),
            ),
          );
          return (
            <Table
              key={id}
              label={`${name} delta by month`}
              rows={rows}
              columns={[
                { title: name, heading: <b>{name}</b>, cell: scopeName },
                {
                  title: 'Short or long',
                  heading: <Unseen>Short or long</Unseen>,
                  grows: true,
                  cell: ({ before, net }) => (
                    <NetBar
                      before={before.toNumber() / largest}
                      after={net.toNumber() / largest}
                      label={net.isZero() ? 'Flat' : net.isNeg() ? 'Short' : 'Long'}
                    />
                  ),
                },
                {
                  title: figures.withDraft ? 'Book' : 'Delta',
                  numeric: true,
                  cell: ({ before }) => <b>{formatContracts(before, { signed: true })}</b>,
                },
                figures.withDraft && {
                  title: 'With draft',
                  numeric: true,
                  cell: ({ net }) => <b>{formatContracts(net, { signed: true })}</b>,
                },
              ]}
            />
          );
        })}
      </div>
    </Card>
  );
}
