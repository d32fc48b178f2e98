import { useMemo, useState } from 'react';
import { formatNumber } from '../../engine/notation/numbers.ts';
import { useBook } from '../../state/book/book-store.ts';
import { matcherOf } from '../../state/derived/filter.ts';
import { countAccount } from '../../state/settings/settings-edits.ts';
import { useSetting } from '../../state/settings/settings-store.ts';
import { Checkbox } from '../../ui/fields/choices.tsx';
import { TextInput } from '../../ui/fields/text-input.tsx';
import { Popover } from '../../ui/popover.tsx';
import { Hint } from '../../ui/text.tsx';

const MOST_SHOWN = 20;

function AccountChoices() {
  const { rows } = useBook();
  const excluded = useSetting('excludedAccounts');
  const [filter, setFilter] = useState('');
  const all = useMemo(() => [...new Set(rows.map(({ account }) => account))].sort(), [rows]);
  const matches = matcherOf(filter);
  const found = all.filter((account) => matches(account));
  return (
    <>
      <Hint>Every screen counts only the accounts that are ticked here.</Hint>
      {all.length > MOST_SHOWN && (
        <TextInput label="Find an account" type="search" value={filter} onText={setFilter} />
      )}
      {found.slice(0, MOST_SHOWN).map((account) => (
        <Checkbox
          key={account}
          checked={!excluded.includes(account)}
          onChange={(counted) => countAccount(account, counted)}
        >
          {account || 'No account'}
        </Checkbox>
      ))}
      {found.length > MOST_SHOWN && (
        <Hint>And {formatNumber(found.length - MOST_SHOWN)} more.</Hint>
      )}
    </>
  );
}

export const AccountsMenu = () => (
  <Popover name="Accounts counted" trigger="Accounts">
    <AccountChoices />
  </Popover>
);
