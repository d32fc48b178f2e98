import { Upload } from 'lucide-react';
import { useDeferredValue, useMemo, useState } from 'react';
import { countOf, formatNumber } from '../../engine/notation/numbers.ts';
import { positionsTable } from '../../files/positions/positions-table.ts';
import { changeBook, useBook } from '../../state/book/book-store.ts';
import { tableExport } from '../../state/derived/exports.ts';
import { matcherOf, searchTextOf } from '../../state/derived/filter.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { openDialog } from '../../state/dialogs.ts';
import { countAccount, useSetting } from '../../state/settings/settings-store.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Checkbox } from '../../ui/fields/choices.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { FilterBar } from '../../ui/tables/filter-bar.tsx';
import { Hint } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { BookTable } from './book-table.tsx';
import { PositionForm } from './position-form.tsx';

const MOST_ACCOUNTS_SHOWN = 40;

export function BookCard() {
  const { rows } = useBook();
  const excluded = useSetting('excludedAccounts');
  const { date } = useAsOf();
  const [filter, setFilter] = useState('');
  const settledFilter = useDeferredValue(filter);
  const shown = useMemo(() => {
    const matches = matcherOf(settledFilter);
    return settledFilter.trim()
      ? rows.filter(({ account, instrument }) => matches(account, searchTextOf(instrument)))
      : rows;
  }, [rows, settledFilter]);
  const accounts = useMemo(() => [...new Set(shown.map(({ account }) => account))].sort(), [shown]);
  const remove = () =>
    changeBook({ remove: { rows: shown } }, `Removed ${countOf(shown.length, 'position')}.`);

  return (
    <Card
      title="Book"
      className="screen-only"
      subtitle={countOf(rows.length, 'position')}
      actions={
        <>
          <Button onClick={() => openDialog('positions')}>
            <Upload /> Import
          </Button>
          {rows.length > 0 && (
            <ExportMenu
              what="the book"
              target={tableExport(`book-${date}`)}
              table={() => positionsTable(shown)}
            />
          )}
        </>
      }
    >
      <PositionForm />
      <Hint>
        ZCH27 is a future, XCH27 a mini and OZCH27 a standard option. A series such as ZCH27-ZCK27
        is the futures spread or, with a right, its option.
      </Hint>
      {rows.length > 0 && (
        <>
          <FilterBar
            filter={filter}
            placeholder="Account, symbol or commodity"
            onFilter={setFilter}
            count={shown.length}
            onRemove={shown.length > 0 ? remove : undefined}
          />
          <Cluster role="group" aria-label="Accounts counted">
            <Hint>Accounts counted</Hint>
            {accounts.slice(0, MOST_ACCOUNTS_SHOWN).map((account) => (
              <Checkbox
                key={account}
                checked={!excluded.includes(account)}
                onChange={(counted) => countAccount(account, counted)}
              >
                {account || 'No account'}
              </Checkbox>
            ))}
            {accounts.length > MOST_ACCOUNTS_SHOWN && (
              <Hint>
                Filter to find the other {formatNumber(accounts.length - MOST_ACCOUNTS_SHOWN)}.
              </Hint>
            )}
          </Cluster>
          {shown.length > 0 ? <BookTable rows={shown} /> : <Hint>No position matches.</Hint>}
        </>
      )}
    </Card>
  );
}
