import { createStore, type StoreApi, useStore } from 'zustand';
import type { Transaction } from './database.ts';
import { isStorageForbidden, join, type Participant, sync } from './exchange.ts';
import { keepAside, listNewer } from './kept-aside.ts';
import { type Format, restore, versioned } from './restore.ts';
import { useStorageStatus } from './storage-status.ts';

type Edit<Value> = (value: Value) => Value;

const KEY_PREFIX = 'document:';

export const keyOfDocument = (name: string): string => KEY_PREFIX + name;

/** The reverse of `keyOfDocument`. It is undefined for the key of anything else. */
export const nameInKey = (key: string): string | undefined =>
  key.startsWith(KEY_PREFIX) ? key.slice(KEY_PREFIX.length) : undefined;

/** While `saveTogether` runs its work, this collects a way to withdraw each edit that is made. */
let withdrawals: (() => boolean)[] | undefined;

/**
 * One value kept in IndexedDB. An edit shows at once, and is then applied again to whatever is
 * stored by that time, so two tabs never undo each other. What cannot be saved stays in memory.
 */
export class SavedDocument<Value> implements Participant {
  readonly format: Format<Value>;
  readonly key: string;
  readonly store: StoreApi<{ value: Value; isRead: boolean }>;
  /** What was stored when this tab last looked, as text and as a value, and the edits made since. */
  #storedText: unknown;
  #storedValue: Value;
  #pending: Edit<Value>[] = [];
  /** The stored copy is missing or damaged, so the value must be written even without an edit. */
  #needsRewrite = false;
  #isOfNewerVersion = false;

  constructor(format: Format<Value>) {
    this.format = format;
    this.key = keyOfDocument(format.name);
    this.store = createStore<{ value: Value; isRead: boolean }>(() => ({
      value: format.empty,
      isRead: false,
    }));
    this.#storedValue = format.empty;
  }

  get value(): Value {
    return this.store.getState().value;
  }

  get isRead(): boolean {
    return this.store.getState().isRead;
  }

  get isUnsaved(): boolean {
    return this.#needsRewrite || this.#pending.length > 0;
  }

  /** Reads it from storage, and keeps it up to date from then on. It never rejects. */
  open(): Promise<void> {
    join(this);
    return sync();
  }

  edit(edit: Edit<Value>): void {
    this.#pending.push(edit);
    withdrawals?.push(() => this.#withdraw(edit));
    this.store.setState({ value: edit(this.value) });
    void this.open();
  }

  /**
   * If the stored copy has been cleared or damaged, the value in memory is kept and written again.
   */
  takeIn(stored: unknown, wasCleared: boolean): void {
    if (stored !== this.#storedText) {
      if (stored === undefined) this.#takeInAbsence(wasCleared);
      else this.#takeInChange(stored, wasCleared);
    }
    if (!this.isRead) this.store.setState({ isRead: true });
  }

  writeTo({ write }: Transaction): () => void {
    if (this.#isOfNewerVersion) return () => undefined;
    const { value, format } = this;
    const edits = this.#pending.length;
    const text = format.isEmpty?.(value) ? undefined : JSON.stringify(versioned(format, value));
    if (this.#needsRewrite || text !== this.#storedText) write(this.key, text);
    return () => {
      this.#storedText = text;
      this.#storedValue = value;
      this.#pending = this.#pending.slice(edits);
      this.#needsRewrite = false;
    };
  }

  #takeInAbsence(wasCleared: boolean): void {
    this.#isOfNewerVersion = false;
    const wasEmptiedByAnotherTab = this.format.isEmpty && !wasCleared && !this.#needsRewrite;
    if (wasEmptiedByAnotherTab) {
      this.#replayOn(undefined, this.format.empty);
      return;
    }
    this.#needsRewrite = true;
    useStorageStatus.setState({ wasCleared: true });
  }

  #takeInChange(stored: unknown, wasCleared: boolean): void {
    const { name } = this.format;
    const restored = restore(this.format, stored);
    this.#isOfNewerVersion = !restored.ok && restored.refusal === 'newer';
    if (this.#isOfNewerVersion) {
      listNewer(name, stored);
      return;
    }
    if (restored.ok) {
      // Another tab started afresh after the clearing, so this tab has the last copy of the old one.
      if (wasCleared && this.#storedText !== undefined)
        keepAside(name, 'displaced', this.#storedText);
      this.#replayOn(stored, restored.value);
    }
    this.#needsRewrite = !restored.ok || restored.leftOut.length > 0;
    if (this.#needsRewrite) keepAside(name, 'damaged', stored);
  }

  #replayOn(text: unknown, stored: Value): void {
    this.#storedText = text;
    this.#storedValue = stored;
    this.store.setState({ value: this.#pending.reduce((value, edit) => edit(value), stored) });
  }

  /** Returns whether the edit was still pending. */
  #withdraw(edit: Edit<Value>): boolean {
    if (!this.#pending.includes(edit)) return false;
    this.#pending = this.#pending.filter((other) => other !== edit);
    this.#replayOn(this.#storedText, this.#storedValue);
    return true;
  }
}

/**
 * Stores all the edits that `work` makes, or takes them all back, and returns whether they were
 * kept. If the browser allows no storage at all, they are kept in memory like every other edit.
 */
export async function saveTogether(work: () => void): Promise<boolean> {
  const made: (() => boolean)[] = [];
  withdrawals = made;
  try {
    work();
  } finally {
    withdrawals = undefined;
  }
  await sync();
  if (isStorageForbidden()) return true;
  const withdrawn = made.filter((withdraw) => withdraw());
  if (withdrawn.length > 0) await sync();
  return withdrawn.length === 0;
}

export const useSaved = <Value, Part>(
  document: SavedDocument<Value>,
  select: (value: Value) => Part,
): Part => useStore(document.store, ({ value }) => select(value));
