import { useCallback, useMemo, useState } from 'react';
import type { BookLine } from '../../engine/book/book-lines.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { positionsTable } from '../../files/positions/positions-table.ts';
import { removeRows } from '../../state/book/book-edits.ts';
import { useBook } from '../../state/book/book-store.ts';
import { tableExport } from '../../state/derived/exports.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { useLongWork } from '../../state/derived/use-long-work.ts';
import { openDialog } from '../../state/dialogs.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { optionsOf, Segmented } from '../../ui/fields/choices.tsx';
import { MenuHeading } from '../../ui/popover.tsx';
import { FilterBar } from '../../ui/tables/filter-bar.tsx';
import { LongTable } from '../../ui/tables/long-table.tsx';
import { Badge, Hint } from '../../ui/text.tsx';
import { ExportItems, ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { AccountsMenu } from './accounts-menu.tsx';
import { choose, GROUPINGS, useBookChoices } from './book-choices.ts';
import styles from './book.module.css';
import { CloseDialog } from './close-dialog.tsx';
import { figuresExport } from './figures-export.ts';
import { LineActions } from './line-actions.tsx';
import { positionColumns } from './position-columns.tsx';
import { RowsDialog } from './rows-dialog.tsx';
import { bookRowsOf, groupName, type Listing, listingOf, listingTable } from './table-lines.ts';
import type { BookFigures } from './use-book-figures.ts';

function PositionsTable({ listing }: { listing: Listing }) {
  const notation = useNotation();
  const [opened, setOpened] = useState<{ id: string; to: 'edit' | 'close' }>();
  const line = listing.shown.find(({ id }) => id === opened?.id);
  // A line that has gone must not open again by itself when an undo brings it back.
  if (opened && !line) setOpened(undefined);
  const done = () => setOpened(undefined);

  const columns = useMemo(
    () =>
      positionColumns(listing, notation, (each) => (
        <LineActions
          line={each}
          onClose={() => setOpened({ id: each.id, to: 'close' })}
          onEdit={() => setOpened({ id: each.id, to: 'edit' })}
        />
      )),
    [listing, notation],
  );
  const grouping = useMemo(
    () => ({
      keyOf: ({ group }: BookLine) => group,
      heading(lines: readonly BookLine[]) {
        const leftOut = lines.filter(({ position }) => 'omission' in position).length;
        return (
          <span className={styles.name}>
            {lines[0] && groupName(lines[0], listing.groupBy)}{' '}
            {leftOut > 0 && <Badge>{leftOut} left out</Badge>}
          </span>
        );
      },
    }),
    [listing.groupBy],
  );

  return (
    <>
      <LongTable
        choosesColumns
        label="Positions"
        columns={columns}
        rows={listing.shown}
        keyOf={({ id }) => id}
        grouping={grouping}
      />
      {listing.groupsNotShown > 0 && (
        <Hint>
          <b>The table and its total leave out {countOf(listing.groupsNotShown, 'more group')}.</b>{' '}
          Use the filter to find one, or export them all.
        </Hint>
      )}
      <div className={styles.wideOnly}>
        <Hint>
          Delta is in futures, or in spreads where it is marked <i>s</i>. A subtotal never adds
          spreads to futures, or one series to another.
        </Hint>
      </div>
      {line && opened?.to === 'edit' && <RowsDialog rows={bookRowsOf(line)} onClose={done} />}
      {line && opened?.to === 'close' && <CloseDialog line={line} onClose={done} />}
    </>
  );
}

interface PositionsProps {
  readonly figures: BookFigures;
  readonly filter: string;
  readonly onFilter: (filter: string) => void;
  readonly onAdd: () => void;
}

export function PositionsCard({ figures, filter, onFilter, onAdd }: PositionsProps) {
  const book = useBook();
  const groupBy = useBookChoices((choices) => choices.groupBy);
  const { value: listing, isCurrent } = useLongWork(
    useCallback(() => listingOf(figures, groupBy, filter), [figures, groupBy, filter]),
  );
  const rows = listing?.rows ?? [];
  const remove = () => removeRows(rows, `Removed ${countOf(rows.length, 'row')}.`);

  const actions = (
    <>
      <Segmented
        label="Grouping"
        value={groupBy}
        options={optionsOf(GROUPINGS)}
        onChange={(by) => choose({ groupBy: by })}
      />
      <AccountsMenu />
      <Button onClick={onAdd}>Add</Button>
      <Button onClick={() => openDialog('positions')}>Import</Button>
      {listing && (
        <ExportMenu
          what="the valuation"
          target={figuresExport('valuation', figures)}
          table={() => listingTable(listing)}
        >
          <MenuHeading>The whole book, to import again</MenuHeading>
          <ExportItems
            what="the book"
            target={tableExport(`book-${figures.day.snapshot.date}`)}
            table={() => positionsTable(book.rows)}
          />
        </ExportMenu>
      )}
    </>
  );
  return (
    <Card
      title="Positions"
      className={styles.long}
      subtitle={filter.trim() && `Matching “${filter.trim()}”`}
      actions={actions}
    >
      <div className={styles.part} aria-busy={!isCurrent}>
        {!listing && <Hint>Working…</Hint>}
        {listing?.lines.length === 0 && (
          <Hint>
            {filter.trim()
              ? 'No position matches.'
              : figures.rows.length > 0
                ? 'Nothing is held on this trade date.'
                : 'No account is counted.'}
          </Hint>
        )}
        {!!listing?.lines.length && <PositionsTable listing={listing} />}
      </div>
      <div className="screen-only">
        <FilterBar
          filter={filter}
          placeholder="Account, symbol or commodity"
          onFilter={onFilter}
          count={rows.length}
          onRemove={isCurrent && rows.length > 0 ? remove : undefined}
        />
      </div>
    </Card>
  );
}
