import { promisifyRequest } from 'idb-keyval';
import { read, transact } from './database.ts';
import { type KeptAside, useStorageStatus } from './storage-status.ts';

/** Such as `damaged:book:1797868800000`. */
const ASIDE_KEY = /^(damaged|displaced):(.+):\d+$/;

const asText = (stored: unknown): string =>
  typeof stored === 'string' ? stored : JSON.stringify(stored);

function list(kept: KeptAside): void {
  useStorageStatus.setState(({ keptAside }) => ({
    keptAside: [...keptAside.filter(({ key }) => key !== kept.key), kept],
  }));
}

const unlist = (key: string): void =>
  useStorageStatus.setState(({ keptAside }) => ({
    keptAside: keptAside.filter((kept) => kept.key !== key),
  }));

/** It stays under its own key, since a newer tab may be using it. */
export const listNewer = (name: string, stored: unknown): void =>
  list({ key: name, name, reason: 'newer', text: asText(stored) });

/** Copies a document to a key of its own. A second try after a failed write uses the same key. */
export function keepAside(
  store: IDBObjectStore,
  name: string,
  reason: 'damaged' | 'displaced',
  stored: unknown,
): void {
  const text = asText(stored);
  const { keptAside } = useStorageStatus.getState();
  const known = keptAside.find((kept) => kept.name === name && kept.text === text);
  const key = known?.key ?? `${reason}:${name}:${Date.now()}`;
  list({ key, name, reason, text });
  store.put(stored, key);
}

export const loadKeptAside = (): Promise<void> =>
  transact(async (store) => {
    for (const stored of await promisifyRequest(store.getAllKeys())) {
      const [key, reason, name] = ASIDE_KEY.exec(asText(stored)) ?? [];
      if (!key || !name) continue;
      const text = asText(await read(store, key));
      list({ key, name, reason: reason as KeptAside['reason'], text });
    }
  });

export async function discardKeptAside(key: string): Promise<void> {
  await transact((store) => store.delete(key));
  unlist(key);
}
