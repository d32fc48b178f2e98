import { useCallback, useState } from 'react';
import { worstResult } from '../../engine/book/stress-results.ts';
import { useLongWork } from '../../state/derived/use-long-work.ts';
import { removeFromLibrary } from '../../state/library/library-edits.ts';
import { useLibrary } from '../../state/library/library-store.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Cluster, Stack } from '../../ui/layout.tsx';
import { Opener } from '../../ui/tables/opener.tsx';
import { type Column, Table } from '../../ui/tables/table.tsx';
import { Badge, Hint } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import styles from './book.module.css';
import { Gain } from './dollars.tsx';
import { figuresExport } from './figures-export.ts';
import { ScenarioDetail } from './scenario-detail.tsx';
import { replayRows, type StressRow, stressRows } from './stress-rows.ts';
import type { VerdictBadge } from './summary-card.tsx';
import type { BookFigures } from './use-book-figures.ts';

const changeColumn = (title: string, figure: 'book' | 'withDraft'): Column<StressRow> => ({
  title,
  numeric: true,
  cell: ({ [figure]: change }) => <b>{change ? <Gain amount={change} /> : '–'}</b>,
});

export function StressesCard({
  figures,
  Verdict,
}: {
  figures: BookFigures;
  Verdict: VerdictBadge;
}) {
  const saved = useLibrary('scenarios');
  const [opened, setOpened] = useState<string>();
  // The replay values the book hundreds of times, so the other rows do not wait for it.
  const stresses = useLongWork(
    useCallback((map) => stressRows(figures, saved, map), [figures, saved]),
  );
  const replayed = useLongWork(useCallback((map) => replayRows(figures, map), [figures]));
  const parts = [
    stresses.value,
    replayed.value?.figures === stresses.value?.figures ? replayed.value : undefined,
  ];
  const rows = parts.flatMap((part) => part?.rows ?? []);
  const worst = worstResult(rows);
  const shown = stresses.value?.figures ?? figures;

  const table = () => ({
    header: ['stress', 'change', 'change_with_draft', 'note'],
    rows: rows.map(({ name, book, withDraft, gap }) => [name, book, withDraft, gap]),
  });
  const header = ({ key, name, gap }: StressRow) => (
    <>
      <Cluster>
        <Opener
          isOpen={key === opened}
          onToggle={() => setOpened(key === opened ? undefined : key)}
        >
          <span className={styles.wraps}>{name}</span>
        </Opener>
        {key === worst?.key && <Badge>Worst</Badge>}
      </Cluster>
      {gap && <Hint>{gap}</Hint>}
    </>
  );
  const detail = ({ key, method, scenario, saved: entry }: StressRow) =>
    key === opened && (
      <Stack tight>
        <Hint>{method}</Hint>
        <ScenarioDetail figures={shown} scenario={scenario} Verdict={Verdict} />
        {entry && (
          <Cluster>
            <Button onClick={() => removeFromLibrary('scenarios', entry)}>
              Remove this stress
            </Button>
          </Cluster>
        )}
      </Stack>
    );

  return (
    <Card
      title="Stresses"
      subtitle="The whole book"
      actions={
        <ExportMenu
          compact
          what="the stresses"
          target={figuresExport('stresses', shown)}
          table={table}
        />
      }
    >
      <div className={styles.part} aria-busy={!stresses.isCurrent}>
        {rows.length > 0 && (
          <Table
            label="Stresses"
            rows={rows}
            keyOf={({ key }) => key}
            detail={detail}
            columns={[
              { title: 'If', cell: header },
              changeColumn(shown.withDraft ? 'Book' : 'Change', 'book'),
              shown.withDraft && changeColumn('With draft', 'withDraft'),
            ]}
          />
        )}
        {parts
          .flatMap((part) => part?.notes ?? [])
          .map((note) => (
            <Hint key={note}>{note}</Hint>
          ))}
        {parts.includes(undefined) && <Hint>Working…</Hint>}
      </div>
    </Card>
  );
}
