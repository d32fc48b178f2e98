import { bookDocument } from '../book/book-store.ts';
import { libraryDocument } from '../library/library-store.ts';
import { feedDocument, marketDocument } from '../prices/market-store.ts';
import { typedDocument } from '../prices/typed-prices.ts';
import { usdaDocument } from '../prices/usda-store.ts';
import { settingsDocument } from '../settings/settings-store.ts';
import {
  identify,
  LONGEST_WAIT_MS,
  onRecheck,
  read,
  STORAGE_ID,
  transact,
} from '../storage/database.ts';
import { loadKeptAside } from '../storage/kept-aside.ts';

export const DOCUMENTS = {
  settings: settingsDocument,
  market: marketDocument,
  typed: typedDocument,
  feed: feedDocument,
  usda: usdaDocument,
  book: bookDocument,
  library: libraryDocument,
};

const ALL = Object.values(DOCUMENTS);

export const syncDocuments = (): Promise<unknown> =>
  Promise.all(ALL.map((document) => document.sync()));

/** Whether closing or reloading the tab now would lose something. */
export const hasUnsavedWork = (): boolean => ALL.some(({ isUnsaved }) => isUnsaved);

/** Where this fails, so does every document, and they report it. */
const survey = (): Promise<unknown> =>
  Promise.allSettled([
    transact(async (store) => identify(store, await read(store, STORAGE_ID))),
    loadKeptAside(),
  ]);

/** Settles once what is stored has been read, or once that has taken too long to wait for. */
export function openDocuments(): Promise<unknown> {
  onRecheck(() => void survey());
  return Promise.race([
    Promise.all([survey(), ...ALL.map((document) => document.open())]),
    new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS)),
  ]);
}
