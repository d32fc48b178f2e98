import { bookDocument } from '../book/book-store.ts';
import { openNeededPrices } from '../derived/prices.ts';
import { libraryDocument } from '../library/library-store.ts';
import { allParts } from '../prices/parts.ts';
import { settingsDocument } from '../settings/settings-store.ts';
import { connectionsDocument } from '../sources/connections.ts';
import { LONGEST_WAIT_MS } from '../storage/database.ts';
import { openStorage } from '../storage/exchange.ts';
import type { SavedDocument } from '../storage/saved-document.ts';
import { upgradeStorage } from './upgrade-storage.ts';

/** The documents that are always open. The prices' parts are opened as they are needed. */
export const DOCUMENTS = {
  settings: settingsDocument,
  sources: connectionsDocument,
  book: bookDocument,
  library: libraryDocument,
};

/** Every document that this tab knows of, whether or not it has been read. */
export const allDocuments = () =>
  [
    ...Object.values(DOCUMENTS),
    ...allParts().map(({ document }) => document),
  ] as SavedDocument<unknown>[];

/** Each document's value at one moment. */
export type DocumentValues = ReadonlyMap<SavedDocument<unknown>, unknown>;

export const documentValues = (): DocumentValues =>
  new Map(allDocuments().map((document) => [document, document.value]));

async function readFirstScreen(): Promise<void> {
  for (const document of Object.values(DOCUMENTS)) void document.open();
  await openStorage(upgradeStorage);
  await openNeededPrices();
}

/** Settles once what the first screen needs has been read, or once that has taken too long. */
export const openDocuments = (): Promise<unknown> =>
  Promise.race([readFirstScreen(), new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS))]);
