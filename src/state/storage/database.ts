import { promisifyRequest } from 'idb-keyval';

const DATABASE = 'spreadboard';
const STORE = 'documents';

/** The app opens after this long even if IndexedDB has not answered. */
export const LONGEST_WAIT_MS = 3000;

/** The browser lets this site store nothing, so there is no saved work to miss. */
export class StorageForbidden extends Error {}

const listeners = new Set<() => void>();

/** Calls `listener` when storage may have changed, or come back, without this tab's doing. */
export const onRecheck = (listener: () => void): void => void listeners.add(listener);

export const recheckStorage = (): void => listeners.forEach((listener) => listener());

let connection: Promise<IDBDatabase> | undefined;

function requestOpening(version?: number): IDBOpenDBRequest {
  try {
    return indexedDB.open(DATABASE, version);
  } catch (cause) {
    throw new StorageForbidden('Storage is blocked.', { cause });
  }
}

/**
 * It opens whichever version of the database exists, since each document carries its own version.
 */
async function open(version?: number): Promise<IDBDatabase> {
  const request = requestOpening(version);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE);
  const database = await promisifyRequest(request);
  if (!database.objectStoreNames.contains(STORE)) {
    database.close();
    return open(database.version + 1);
  }
  // An open connection would block another tab that is upgrading or deleting the database.
  database.onversionchange = database.onclose = () => {
    database.close();
    connection = undefined;
    recheckStorage();
  };
  return database;
}

/**
 * A request that another tab blocks gets a `blocked` event, but a request queued behind it gets no
 * event at all. A timer therefore detects both. The request stays open, and work continues once it
 * is answered.
 */
function connect(): Promise<IDBDatabase> {
  const opening = (connection ??= open().catch((error: unknown) => {
    connection = undefined;
    throw error;
  }));
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      reject(new Error('The database did not open.'));
      opening.then(recheckStorage, () => undefined);
    }, LONGEST_WAIT_MS);
    void opening.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** What Safari throws, with no `close` event, once it has lost its storage process. */
const LOST_CONNECTION = ['InvalidStateError', 'UnknownError'];

/** The store as one transaction sees it. Reads see the writes that the transaction has made so far. */
export interface Transaction {
  readonly read: (key: string) => Promise<unknown>;
  readonly keys: () => Promise<string[]>;
  /** Writing `undefined` deletes the key. */
  readonly write: (key: string, value: unknown) => void;
}

/** Writes are held back until `work` is done, so that reads succeed even when storage is full. */
async function runIn<Value>(
  store: IDBObjectStore,
  work: (transaction: Transaction) => Value | Promise<Value>,
): Promise<Value> {
  const writes = new Map<string, unknown>();
  const outcome = await work({
    read: (key) =>
      writes.has(key)
        ? Promise.resolve(writes.get(key))
        : promisifyRequest<unknown>(store.get(key)),
    async keys() {
      const stored = await promisifyRequest(store.getAllKeys());
      return [...new Set([...stored, ...writes.keys()])].filter((key) => typeof key === 'string');
    },
    write: (key, value) => void writes.set(key, value),
  });
  try {
    for (const [key, value] of writes) {
      if (value === undefined) store.delete(key);
      else store.put(value, key);
    }
  } catch (error) {
    // The browser would otherwise commit the writes before the one that failed.
    store.transaction.abort();
    throw error;
  }
  return outcome;
}

/**
 * Runs `work` in one transaction, and waits until it is committed. Either all its writes are stored
 * or none is, and no other tab can come between them. `work` may await only the transaction's reads.
 */
export async function transact<Value>(
  work: (transaction: Transaction) => Value | Promise<Value>,
): Promise<Value> {
  const database = await connect();
  try {
    const transaction = database.transaction(STORE, 'readwrite');
    const [outcome] = await Promise.all([
      runIn(transaction.objectStore(STORE), work),
      promisifyRequest(transaction),
    ]);
    return outcome;
  } catch (error) {
    if (error instanceof DOMException && LOST_CONNECTION.includes(error.name)) {
      database.close();
      connection = undefined;
    }
    throw error;
  }
}
