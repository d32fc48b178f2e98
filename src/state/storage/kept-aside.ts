import { transact, type Transaction } from './database.ts';
import { type KeptAside, useStorageStatus } from './storage-status.ts';

/** Such as `damaged:book:1797868800000`. */
const ASIDE_KEY = /^(damaged|displaced):(.+):\d+$/;

/** Copies that exist only in memory, until a transaction that writes them is committed. */
const unsaved = new Map<string, unknown>();

const asText = (stored: unknown): string =>
  typeof stored === 'string' ? stored : JSON.stringify(stored);

const isListed = (key: string): boolean =>
  useStorageStatus.getState().keptAside.some((kept) => kept.key === key);

function list(kept: KeptAside): void {
  useStorageStatus.setState(({ keptAside }) => ({
    keptAside: [...keptAside.filter(({ key }) => key !== kept.key), kept],
  }));
}

/** A document of a newer version stays under its own key, since a newer tab may be using it. */
export const listNewer = (name: string, stored: unknown): void =>
  list({ key: name, name, reason: 'newer', text: asText(stored) });

/** Gives a copy of a stored document a key of its own, before the document is written over. */
export function keepAside(name: string, reason: 'damaged' | 'displaced', stored: unknown): void {
  const text = asText(stored);
  const { keptAside } = useStorageStatus.getState();
  const known = keptAside.find((kept) => kept.name === name && kept.text === text);
  const key = known?.key ?? `${reason}:${name}:${Date.now()}`;
  list({ key, name, reason, text });
  unsaved.set(key, stored);
}

/** Writes the copies that are not stored yet. Returns what to call once that is committed. */
export function writeKeptAside({ write }: Transaction): () => void {
  const written = [...unsaved];
  for (const [key, stored] of written) write(key, stored);
  return () => written.forEach(([key]) => unsaved.delete(key));
}

/** Lists the copies that earlier visits and other tabs have kept aside. */
export async function readKeptAside({ read }: Transaction, keys: readonly string[]): Promise<void> {
  for (const key of keys) {
    const [, reason, name] = ASIDE_KEY.exec(key) ?? [];
    if (!name || isListed(key)) continue;
    list({ key, name, reason: reason as KeptAside['reason'], text: asText(await read(key)) });
  }
}

export async function discardKeptAside(key: string): Promise<void> {
  await transact(({ write }) => write(key, undefined));
  unsaved.delete(key);
  useStorageStatus.setState(({ keptAside }) => ({
    keptAside: keptAside.filter((kept) => kept.key !== key),
  }));
}
