// Every part that is stored, or that this tab has made. A part is listed as soon as its key is known,
// and is read only when something opens it.

import { create } from 'zustand';
import { getOrAdd } from '../../engine/collections.ts';
import { onKeys } from '../storage/exchange.ts';
import { nameInKey, SavedDocument } from '../storage/saved-document.ts';
import { useStorageStatus } from '../storage/storage-status.ts';
import type { PackedMarket } from './packed-market.ts';
import { addressOfPart, describePart, type PartAddress } from './part-address.ts';
import { partFormat } from './prices-format.ts';

export type Part = PartAddress & {
  readonly document: SavedDocument<PackedMarket>;
  /** Storage did not have it when this tab made it, so it can be used before it has been read. */
  readonly isNew: boolean;
};

interface PartsState {
  /** A new list whenever a part comes, goes, is read or changes. */
  readonly parts: readonly Part[];
  /** The parts that this tab had not read when storage was cleared. */
  readonly lost: readonly Part[];
}

const byName = new Map<string, Part>();

export const useParts = create<PartsState>(() => ({ parts: [], lost: [] }));

export const allParts = (): Part[] => [...byName.values()];

export const isReady = ({ isNew, document }: Part): boolean => isNew || document.isRead;

let isNoticeDue = false;

/** An import changes hundreds of parts at one moment, and the page needs to hear of it only once. */
function noteChange(): void {
  if (isNoticeDue) return;
  isNoticeDue = true;
  queueMicrotask(() => {
    isNoticeDue = false;
    useParts.setState({ parts: allParts() });
  });
}

function newPart(name: string, isNew: boolean): Part {
  const address = addressOfPart(name);
  if (!address) throw new Error(`${name} is not the name of a part.`);
  const document = new SavedDocument(partFormat(name, describePart(address)));
  document.store.subscribe(noteChange);
  return { ...address, document, isNew };
}

/** The part with this name. If there is none yet, it starts empty. */
export const partNamed = (name: string): Part => getOrAdd(byName, name, () => newPart(name, true));

/** It never rejects. A part that could not be read is still not ready afterwards. */
export async function openParts(parts: readonly Part[]): Promise<void> {
  await Promise.all(parts.filter((part) => !isReady(part)).map(({ document }) => document.open()));
}

onKeys((keys, wasCleared) => {
  const stored = new Set(keys.flatMap((key) => nameInKey(key) ?? []));
  const isGone = ({ document }: Part) => !stored.has(document.format.name);
  const added = [...stored].filter((name) => !byName.has(name) && addressOfPart(name));
  const dropped = allParts().filter(
    (part) => isGone(part) && !part.document.isRead && !part.document.isUnsaved,
  );
  for (const name of added) byName.set(name, newPart(name, false));
  for (const { document } of dropped) byName.delete(document.format.name);
  if (added.length + dropped.length === 0) return;

  // Another tab may have had a lost part in memory, and saved it again.
  const lost = [...useParts.getState().lost.filter(isGone), ...(wasCleared ? dropped : [])];
  useParts.setState({ parts: allParts(), lost });
  if (wasCleared && dropped.length > 0) useStorageStatus.setState({ wasCleared });
});
