import { type ReactNode, useMemo } from 'react';
import { openCount } from '../../engine/book/book-positions.ts';
import { countOf, formatContracts } from '../../engine/notation/numbers.ts';
import { netOf } from '../../engine/valuation/exposure.ts';
import { useBookCheck, useHeldBook } from '../../state/derived/book.ts';
import { openDialog } from '../../state/dialogs.ts';
import { goTo } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { RouteLink } from '../../ui/route-link.tsx';
import { Table } from '../../ui/tables/table.tsx';
import { usePrinting } from '../../ui/use-printing.ts';
import styles from './limits.module.css';
import { LINE_COLUMNS } from './row-detail.tsx';

/** On the screen this card links to the book. In print it lists the positions, so the report is complete. */
export function CountedCard({ accounts }: { accounts: ReactNode }) {
  const { ledgers, date } = useHeldBook();
  const { lines } = useBookCheck();
  const count = useMemo(() => openCount(ledgers, date), [ledgers, date]);
  const isPrinting = usePrinting();
  return (
    <Card
      title="Positions counted"
      subtitle={countOf(count, 'position')}
      className={styles.long}
      actions={
        <>
          {accounts}
          <Button onClick={() => openDialog('positions')}>Import</Button>
        </>
      }
    >
      {isPrinting ? (
        <Table
          label="Positions counted"
          rows={lines}
          columns={[
            ...LINE_COLUMNS,
            {
              title: 'Counts for',
              cell: ({ exposures }) =>
                exposures
                  .map(
                    (each) =>
                      `${formatContracts(netOf(each), { signed: true })} ${each.contract.id}`,
                  )
                  .join(', '),
            },
          ]}
        />
      ) : (
        <p>
          <RouteLink href="#/book" isCurrent={false} onFollow={() => goTo({ screen: 'book' })}>
            Open the book
          </RouteLink>{' '}
          to add or edit positions, and to see what they are worth.
        </p>
      )}
    </Card>
  );
}
