import { useCallback, useMemo } from 'react';
import { keyOf } from '../../engine/contracts/instrument.ts';
import { countOf, formatDollars, formatNumber } from '../../engine/notation/numbers.ts';
import type { Book } from '../../state/book/book-format.ts';
import { importEffect, type ImportEffect, type NetChange } from '../../state/book/import-effect.ts';
import { type ImportMode, type Incoming, knownAccounts } from '../../state/book/import-plan.ts';
import { useExpiryInputs } from '../../state/derived/book.ts';
import { writeInstrument, writeLots } from '../../state/derived/notation.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { useLongWork } from '../../state/derived/use-long-work.ts';
import { Select } from '../../ui/fields/choices.tsx';
import { Stack } from '../../ui/layout.tsx';
import { Notice } from '../../ui/notice.tsx';
import { LongTable, type SortableColumn } from '../../ui/tables/long-table.tsx';
import { Hint } from '../../ui/text.tsx';
import { NetLots } from './import-nets.tsx';

const MOST_NAMED = 3;

const COLUMNS: readonly SortableColumn<NetChange>[] = [
  { title: 'Position', cell: ({ instrument }) => writeInstrument(instrument) },
  { title: 'Account', cell: ({ account }) => account, sortKey: ({ account }) => account },
  { title: 'Now', numeric: true, cell: ({ before }) => <NetLots lots={before} /> },
  { title: 'After', numeric: true, cell: ({ after }) => <NetLots lots={after} /> },
  {
    title: 'Change',
    numeric: true,
    optional: true,
    cell: ({ before, after }) => writeLots(after - before),
    sortKey: ({ before, after }) => after - before,
  },
];
const WITHOUT_ACCOUNTS = COLUMNS.filter(({ title }) => title !== 'Account');

const keyOfChange = ({ account, instrument }: NetChange) => `${keyOf(instrument)} ${account}`;

/** `Elevator and Desk`, or `12 accounts`. */
export const writeAccounts = (accounts: readonly string[]): string =>
  accounts.length > MOST_NAMED
    ? countOf(accounts.length, 'account')
    : new Intl.ListFormat('en').format(
        accounts.map((account) => account || 'the rows without an account'),
      );

/** `2 opened, 1 closed, 14 unchanged` */
function writeTally(changes: readonly NetChange[]): string {
  const counts = { opened: 0, changed: 0, closed: 0, unchanged: 0 };
  for (const { before, after } of changes) {
    if (before === after) counts.unchanged += 1;
    else counts[before === 0 ? 'opened' : after === 0 ? 'closed' : 'changed'] += 1;
  }
  return Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([kind, count]) => `${formatNumber(count)} ${kind}`)
    .join(', ');
}

function realisedWords({ realised }: ImportEffect): string | undefined {
  const [before, after] = [realised.before, realised.after].map((amount) =>
    formatDollars(amount.toDecimalPlaces(2), { signed: true }),
  );
  return before === after ? undefined : `The realised profit of ${before} would become ${after}.`;
}

function LostTrades({ effect }: { effect: ImportEffect }) {
  const agrees = effect.changes.every(({ before, after }) => before === after);
  return (
    <Notice>
      <b>This removes {countOf(effect.tradesLost, 'dated trade')} from your book.</b>{' '}
      {realisedWords(effect) ?? 'Realised profit does not change.'}{' '}
      {agrees
        ? 'The import agrees with what those trades leave you holding, so you can cancel and keep them.'
        : 'To keep your trades, cancel and enter the differences below as new ones.'}
    </Notice>
  );
}

function Effect({ effect }: { effect: ImportEffect }) {
  const { changes, tradesLost, tradesRepeated } = effect;
  const differing = useMemo(
    () => changes.filter(({ before, after }) => before !== after),
    [changes],
  );
  const hasAccounts = changes.some(({ account }) => account !== changes[0]?.account);
  return (
    <>
      {tradesLost > 0 && <LostTrades effect={effect} />}
      {tradesRepeated > 0 && (
        <Notice>
          Your book already has {formatNumber(tradesRepeated)} of these trades, with the same day,
          lots and price. Adding the import would count {tradesRepeated > 1 ? 'them' : 'it'} twice.
        </Notice>
      )}
      <Hint>
        Positions on the trade date: {writeTally(changes) || 'none'}.{' '}
        {tradesLost === 0 && realisedWords(effect)} You can undo the import.
      </Hint>
      {differing.length > 0 && (
        <LongTable
          label="What changes"
          rows={differing}
          columns={hasAccounts ? COLUMNS : WITHOUT_ACCOUNTS}
          keyOf={keyOfChange}
        />
      )}
    </>
  );
}

interface ImportChangesProps {
  readonly book: Book;
  readonly incoming: Incoming;
  readonly mode: ImportMode;
  readonly onMode: (mode: ImportMode) => void;
}

/** The choice of what an import does to a book that is not empty, and what then changes. */
export function ImportChanges({ book, incoming, mode, onMode }: ImportChangesProps) {
  const { date } = useAsOf();
  const inputs = useExpiryInputs();
  const known = knownAccounts(book, incoming);
  const touchesBook = mode === 'book' || known.length > 0;
  const { value: effect, isCurrent } = useLongWork(
    useCallback(
      () => (touchesBook ? importEffect(book, incoming, mode, date, inputs) : undefined),
      [touchesBook, book, incoming, mode, date, inputs],
    ),
  );

  return (
    <Stack tight>
      <Select<ImportMode>
        label="What to do with your book"
        caption="What to do with your book"
        value={mode}
        options={[
          ...(known.length > 0 ? [['accounts', `Replace ${writeAccounts(known)}`] as const] : []),
          ['add', 'Add to it'],
          ['book', `Replace the whole book (${countOf(book.rows.length, 'row')})`],
        ]}
        onChange={onMode}
      />
      {touchesBook && !isCurrent && <Hint>Working…</Hint>}
      {effect && isCurrent && <Effect effect={effect} />}
    </Stack>
  );
}
