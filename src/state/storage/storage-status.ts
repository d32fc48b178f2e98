import { create } from 'zustand';
import type { Refusal } from './restore.ts';

/** A stored document that is not in use. It is offered as a download, and never written over. */
export interface KeptAside {
  readonly key: string;
  /** Of the document. */
  readonly name: string;
  /** `displaced` is a tab's last copy, where storage was cleared and another tab started afresh. */
  readonly reason: Refusal | 'displaced';
  readonly text: string;
}

export interface StorageStatus {
  /** The documents that may hold saved work, and could not be read yet. */
  readonly unopened: readonly string[];
  /** The documents whose latest exchange with storage failed. */
  readonly failing: readonly string[];
  /** Storage was emptied while this tab was open. */
  readonly wasCleared: boolean;
  readonly keptAside: readonly KeptAside[];
}

export const useStorageStatus = create<StorageStatus>(() => ({
  unopened: [],
  failing: [],
  wasCleared: false,
  keptAside: [],
}));

export function setListed(list: 'unopened' | 'failing', name: string, isListed: boolean): void {
  const names = useStorageStatus.getState()[list];
  if (names.includes(name) === isListed) return;
  useStorageStatus.setState({
    [list]: isListed ? [...names, name] : names.filter((other) => other !== name),
  });
}

/** What decides which positions count, and against which limits. */
const BEHIND_A_VERDICT = ['book', 'settings'];

export const isSavedWorkMissing = ({ unopened, keptAside }: StorageStatus): boolean =>
  unopened.length > 0 || keptAside.some(({ name }) => BEHIND_A_VERDICT.includes(name));

/**
 * True while the page may show less than the user saved, because storage did not open or their
 * book or settings were kept aside. Nothing may then be called within its limits.
 */
export const useIsSavedWorkMissing = (): boolean => useStorageStatus(isSavedWorkMissing);
