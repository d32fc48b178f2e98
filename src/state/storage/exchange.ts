// Keeps the documents in memory and in IndexedDB in step. Each exchange is one transaction: it reads
// what may have changed, and writes every pending edit. Edits that are made together are therefore
// stored together or not at all. A failed exchange is tried again until it succeeds.

import { onRecheck, StorageForbidden, transact, type Transaction } from './database.ts';
import { readKeptAside, writeKeptAside } from './kept-aside.ts';
import { newId } from './new-id.ts';
import { useStorageStatus } from './storage-status.ts';

/** What an exchange needs of a document. */
export interface Participant {
  readonly key: string;
  readonly isRead: boolean;
  readonly isUnsaved: boolean;
  /** Brings the document up to date with what is stored under its key. */
  takeIn(stored: unknown, wasCleared: boolean): void;
  /** Writes its pending edits. Returns what to call once they are committed. */
  writeTo(transaction: Transaction): () => void;
}

/** Holds a random id, so that finding another one means that storage has been cleared. */
const STORAGE_ID = 'storage-id';

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 15_000;

type KeysListener = (keys: readonly string[], wasCleared: boolean) => void;

const participants = new Set<Participant>();
const keysListeners = new Set<KeysListener>();
const otherTabs = new BroadcastChannel('spreadboard');

let upgrade: ((transaction: Transaction) => Promise<void>) | undefined;
let knownStorageId: unknown;
/** Something other than this tab may have changed storage, so everything must be read again. */
let isRecheckDue = true;
let isForbidden = false;
let failures = 0;
let retry: ReturnType<typeof setTimeout> | undefined;
let latestExchange = Promise.resolve();
let waitingExchange: Promise<void> | undefined;

/** From now on, the document takes part in every exchange. */
export const join = (participant: Participant): void => void participants.add(participant);

/** Tells `listener` every stored key, whenever storage may have changed without this tab's doing. */
export const onKeys = (listener: KeysListener): void => void keysListeners.add(listener);

/** Whether closing or reloading the tab now would lose something. */
export const hasUnsavedWork = (): boolean => [...participants].some(({ isUnsaved }) => isUnsaved);

/** Whether the browser lets this site store nothing at all, so that work lasts only in memory. */
export const isStorageForbidden = (): boolean => isForbidden;

/**
 * Reads the documents that are unread or have edits, or all of them in a recheck, and returns them.
 * More may be opened or edited while it waits, so it goes on until none is left.
 */
async function readDocuments(
  transaction: Transaction,
  isRecheck: boolean,
  wasCleared: boolean,
): Promise<Participant[]> {
  const done = new Set<Participant>();
  const isDue = (each: Participant) =>
    !done.has(each) && (isRecheck || !each.isRead || each.isUnsaved);
  for (;;) {
    const due = [...participants].filter(isDue);
    const stored = await Promise.all(due.map(({ key }) => transaction.read(key)));
    // They are taken in at one moment, so that the page never shows half of another tab's change.
    for (const [index, participant] of due.entries()) {
      participant.takeIn(stored[index], wasCleared);
      done.add(participant);
    }
    if (![...participants].some(isDue)) return [...done];
  }
}

/** Returns what to call once the transaction is committed. */
async function exchangeIn(transaction: Transaction): Promise<() => void> {
  const storedId = await transaction.read(STORAGE_ID);
  const wasCleared = knownStorageId !== undefined && storedId !== knownStorageId;
  const isRecheck = isRecheckDue || wasCleared;
  isRecheckDue = false;
  if (isRecheck) {
    await upgrade?.(transaction);
    const keys = await transaction.keys();
    await readKeptAside(transaction, keys);
    for (const listener of keysListeners) listener(keys, wasCleared);
  }
  const read = await readDocuments(transaction, isRecheck, wasCleared);

  const storageId = storedId ?? newId();
  if (storageId !== storedId) transaction.write(STORAGE_ID, storageId);
  const unsaved = read.filter(({ isUnsaved }) => isUnsaved);
  const commits = [
    writeKeptAside(transaction),
    ...unsaved.map((each) => each.writeTo(transaction)),
  ];
  return () => {
    knownStorageId = storageId;
    for (const commit of commits) commit();
    // A new id tells the other tabs that storage was cleared, and they then save what they hold.
    if (unsaved.length > 0 || storageId !== storedId) otherTabs.postMessage('changed');
  };
}

async function exchange(): Promise<void> {
  clearTimeout(retry);
  try {
    const commit = await transact(exchangeIn);
    commit();
    failures = 0;
    isForbidden = false;
  } catch (error) {
    isForbidden = error instanceof StorageForbidden;
    isRecheckDue = true;
    const delay = Math.min(FIRST_RETRY_MS * 2 ** failures, LONGEST_RETRY_MS);
    retry = setTimeout(() => void sync(), delay);
    failures += 1;
  }
  const isFailing = failures > 0;
  const isUnopened = isFailing && !isForbidden && [...participants].some(({ isRead }) => !isRead);
  useStorageStatus.setState({ isFailing, isUnopened });
}

/** Reads the documents that have been opened, and stores the edits made so far. It never rejects. */
export function sync(): Promise<void> {
  waitingExchange ??= latestExchange = latestExchange.then(() => {
    waitingExchange = undefined;
    return exchange();
  });
  return waitingExchange;
}

/** As `sync`, and also takes in whatever other tabs have stored. */
export function syncAll(): Promise<void> {
  isRecheckDue = true;
  return sync();
}

/** Starts the first exchange. `upgradeFormats` runs before any document is read, in the same transaction. */
export function openStorage(upgradeFormats: NonNullable<typeof upgrade>): Promise<void> {
  upgrade = upgradeFormats;
  otherTabs.onmessage = () => void syncAll();
  onRecheck(() => void syncAll());
  return syncAll();
}
