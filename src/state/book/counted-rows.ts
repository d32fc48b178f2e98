import { inCountedAccounts } from '../../engine/book/accounts.ts';
import { memoizeLatest } from '../../engine/collections.ts';
import { useSetting } from '../settings/settings-store.ts';
import type { BookRow } from './book-format.ts';
import { useBook } from './book-store.ts';

const countedFor = memoizeLatest(inCountedAccounts<BookRow>);

export const useCountedRows = (): readonly BookRow[] =>
  countedFor(useBook().rows, useSetting('excludedAccounts'));
