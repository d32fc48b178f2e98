import { create } from 'zustand';
import type { Refusal } from './restore.ts';

/** A stored document that is not in use. It is offered as a download, and never written over. */
export interface KeptAside {
  readonly key: string;
  /** The document's name. */
  readonly name: string;
  /** `displaced` is a tab's last copy, where storage was cleared and another tab started afresh. */
  readonly reason: Refusal | 'displaced';
  readonly text: string;
}

export interface StorageStatus {
  /** Storage has not answered, and may hold saved work that the page needs. */
  readonly isUnopened: boolean;
  /** The latest exchange with storage failed, so some changes may be in memory alone. */
  readonly isFailing: boolean;
  /** Storage was emptied while this tab was open. */
  readonly wasCleared: boolean;
  readonly keptAside: readonly KeptAside[];
}

export const useStorageStatus = create<StorageStatus>(() => ({
  isUnopened: true,
  isFailing: false,
  wasCleared: false,
  keptAside: [],
}));

/** The documents that decide which positions count, and against which limits. */
const BEHIND_A_VERDICT = ['book', 'settings'];

export const isSavedWorkMissing = ({ isUnopened, keptAside }: StorageStatus): boolean =>
  isUnopened || keptAside.some(({ name }) => BEHIND_A_VERDICT.includes(name));

/**
 * True while the page may show less than the user saved, because storage did not open or their
 * book or settings were kept aside. Nothing may then be called within its limits.
 */
export const useIsSavedWorkMissing = (): boolean => useStorageStatus(isSavedWorkMissing);
