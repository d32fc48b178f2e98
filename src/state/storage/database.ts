import { promisifyRequest } from 'idb-keyval';
import { newId } from './new-id.ts';

const DATABASE = 'spreadboard';
const STORE = 'documents';

/** A browser that never answers must not keep the app from opening. */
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

/** Any version will do, since each document carries its own. */
async function open(version?: number): Promise<IDBDatabase> {
  const request = requestOpening(version);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE);
  const database = await promisifyRequest(request);
  if (!database.objectStoreNames.contains(STORE)) {
    database.close();
    return open(database.version + 1);
  }
  // Holding on would block the tab that is upgrading or deleting the database.
  database.onversionchange = database.onclose = () => {
    database.close();
    connection = undefined;
    recheckStorage();
  };
  return database;
}

/**
 * A request that another tab blocks gets `blocked`, and one queued behind it gets no event at all,
 * so both are found by the clock. The request stays open, and work goes on once it is answered.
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

/**
 * Runs `work` in one transaction, which no other tab can come between, and waits until it is
 * committed. `work` may await only requests to the store.
 */
export async function transact<Outcome>(
  work: (store: IDBObjectStore) => Outcome | Promise<Outcome>,
): Promise<Outcome> {
  const database = await connect();
  try {
    const transaction = database.transaction(STORE, 'readwrite');
    const [outcome] = await Promise.all([
      work(transaction.objectStore(STORE)),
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

export const read = (store: IDBObjectStore, key: string): Promise<unknown> =>
  promisifyRequest<unknown>(store.get(key));

/** Holds a random id, so that finding another one means that storage has been cleared. */
export const STORAGE_ID = 'storage-id';

/** A step that takes longer than this has held up a frame. */
const LONG_STEP_MS = 15;

/**
 * Runs one step of a transaction, and after a long one lets the page draw. The pause is a request
 * to the store, since waiting for anything else would end the transaction.
 */
export async function unhurried<Value>(store: IDBObjectStore, step: () => Value): Promise<Value> {
  const start = performance.now();
  const value = step();
  if (performance.now() - start > LONG_STEP_MS) await read(store, STORAGE_ID);
  return value;
}

/** Gives storage an id unless it has one, and returns it. */
export function identify(store: IDBObjectStore, storedId: unknown): unknown {
  const id = storedId ?? newId();
  if (id !== storedId) store.put(id, STORAGE_ID);
  return id;
}
