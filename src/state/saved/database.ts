import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';
import { create } from 'zustand';
import type { Refusal } from './restore.ts';

/** What could not be opened. It is offered as a download, and never written over. */
export interface KeptAside {
  readonly key: string;
  readonly refusal: Refusal;
  readonly text: string;
}

export interface StorageStatus {
  /** The names of the documents whose latest edits are in memory only. */
  readonly unsaved: readonly string[];
  readonly keptAside: readonly KeptAside[];
}

export const useStorageStatus = create<StorageStatus>(() => ({ unsaved: [], keptAside: [] }));

export const markSaved = (name: string, saved: boolean): void =>
  useStorageStatus.setState(({ unsaved }) => ({
    unsaved: [...unsaved.filter((other) => other !== name), ...(saved ? [] : [name])],
  }));

export const keepAside = (key: string, refusal: Refusal, stored: unknown): void =>
  useStorageStatus.setState(({ keptAside }) => ({
    keptAside: [
      ...keptAside.filter((other) => other.key !== key),
      { key, refusal, text: typeof stored === 'string' ? stored : JSON.stringify(stored) },
    ],
  }));

let documents: UseStore | undefined;

const ASIDE = 'damaged:';

export const asideKey = (name: string): string => `${ASIDE}${name}:${Date.now()}`;

/** Reads one key and lets `decide` write, in one transaction that no other tab can come between. */
export async function transact<Outcome>(
  key: string,
  decide: (stored: unknown, store: IDBObjectStore) => Outcome,
): Promise<Outcome> {
  documents ??= createStore('spreadboard', 'documents');
  return documents('readwrite', async (store) => {
    const outcome = decide(await promisifyRequest(store.get(key)), store);
    await promisifyRequest(store.transaction);
    return outcome;
  });
}

export async function loadKeptAside(): Promise<void> {
  const found = await transact(ASIDE, (_, store) => {
    const range = IDBKeyRange.bound(ASIDE, `${ASIDE}\uffff`);
    return Promise.all([
      promisifyRequest(store.getAllKeys(range)),
      promisifyRequest<unknown[]>(store.getAll(range)),
    ]);
  });
  const [keys, values] = found;
  keys.forEach((key, index) => keepAside(key as string, 'damaged', values[index]));
}

export async function discardKeptAside(key: string): Promise<void> {
  await transact(key, (_, store) => store.delete(key));
  useStorageStatus.setState(({ keptAside }) => ({
    keptAside: keptAside.filter((other) => other.key !== key),
  }));
}
