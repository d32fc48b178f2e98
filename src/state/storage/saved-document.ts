import { createStore, type StoreApi, useStore } from 'zustand';
import {
  identify,
  onRecheck,
  read,
  recheckStorage,
  STORAGE_ID,
  StorageForbidden,
  transact,
  unhurried,
} from './database.ts';
import { keepAside, listNewer } from './kept-aside.ts';
import { type Format, parsed, restore, versioned } from './restore.ts';
import { setListed, useStorageStatus } from './storage-status.ts';

type Edit<Value> = (value: Value) => Value;

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 15_000;

/**
 * One value kept in IndexedDB. An edit shows at once, and is then applied again to whatever is
 * stored by that time, so two tabs never undo each other. What cannot be saved stays in memory,
 * and is tried again until it can be.
 */
export class SavedDocument<Value> {
  readonly format: Format<Value>;
  readonly store: StoreApi<{ value: Value }>;
  readonly #otherTabs: BroadcastChannel;
  /** What was stored when this tab last looked, and the edits made since. */
  #seen: { text: unknown; storageId: unknown } | undefined;
  #pending: Edit<Value>[] = [];
  /** What is stored is gone or damaged, so the value must be written even without an edit. */
  #needsRewrite = false;
  #queue = Promise.resolve();
  #retry: ReturnType<typeof setTimeout> | undefined;
  #failures = 0;

  constructor(format: Format<Value>) {
    this.format = format;
    this.store = createStore(() => ({ value: format.empty }));
    this.#otherTabs = new BroadcastChannel(`spreadboard:${format.name}`);
    this.#otherTabs.onmessage = () => void this.sync();
    onRecheck(() => void this.sync());
  }

  get value(): Value {
    return this.store.getState().value;
  }

  /** Whether closing the tab now would lose something. */
  get isUnsaved(): boolean {
    return this.#needsRewrite || this.#pending.length > 0;
  }

  edit(edit: Edit<Value>): void {
    this.#pending.push(edit);
    this.store.setState({ value: edit(this.value) });
    void this.sync();
  }

  /** Reads it for the first time. Until that succeeds, it counts as unopened. */
  async open(): Promise<void> {
    setListed('unopened', this.format.name, true);
    await this.sync();
    // Storage may have just been cleared under another tab, which then has the last copy.
    if (this.#seen && this.#seen.text === undefined) this.#otherTabs.postMessage('missing');
  }

  /** Takes in what is stored, and stores what is pending. It never rejects. */
  sync(): Promise<void> {
    this.#queue = this.#queue
      .then(() => this.#exchange())
      .then(
        () => this.#finish(false),
        (error: unknown) => {
          if (error instanceof StorageForbidden) setListed('unopened', this.format.name, false);
          this.#finish(true);
        },
      );
    return this.#queue;
  }

  #finish(hasFailed: boolean): void {
    setListed('failing', this.format.name, hasFailed);
    clearTimeout(this.#retry);
    const delay = Math.min(FIRST_RETRY_MS * 2 ** this.#failures, LONGEST_RETRY_MS);
    this.#failures = hasFailed ? this.#failures + 1 : 0;
    if (hasFailed) this.#retry = setTimeout(() => void this.sync(), delay);
  }

  async #exchange(): Promise<void> {
    const { name } = this.format;
    const written = await transact(async (store) => {
      const [stored, storedId] = await Promise.all([read(store, name), read(store, STORAGE_ID)]);
      const isNew = stored !== this.#seen?.text;
      const content = isNew ? await unhurried(store, () => parsed(stored)) : undefined;
      setListed('unopened', name, false);
      await unhurried(store, () => this.#takeIn(stored, content, storedId, store));
      if (!this.isUnsaved) return undefined;
      // An edit that is made during a pause is not in this text, and stays pending.
      const edits = this.#pending.length;
      const data = await unhurried(store, () => versioned(this.format, this.value));
      const text = await unhurried(store, () => JSON.stringify(data));
      store.put(text, name);
      return { seen: { text, storageId: identify(store, storedId) }, edits };
    });
    if (!written) return;
    this.#seen = written.seen;
    this.#pending = this.#pending.slice(written.edits);
    this.#needsRewrite = false;
    this.#otherTabs.postMessage('saved');
  }

  /** Brings the value in memory up to date with what is stored, and never trades it for less. */
  #takeIn(stored: unknown, content: unknown, storageId: unknown, store: IDBObjectStore): void {
    const { name } = this.format;
    const seen = this.#seen;
    if (stored === seen?.text) {
      this.#seen = { text: stored, storageId };
      return;
    }
    if (stored === undefined) {
      this.#noteCleared();
      return;
    }

    const restored = restore(this.format, content);
    if (!restored.ok && restored.refusal === 'newer') {
      listNewer(name, stored);
      throw new Error(`${name} is of a newer version.`);
    }
    if (restored.ok) {
      const isAfresh = seen?.storageId !== undefined && seen.storageId !== storageId;
      if (isAfresh && seen.text !== undefined) keepAside(store, name, 'displaced', seen.text);
      const value = this.#pending.reduce((earlier, edit) => edit(earlier), restored.value);
      this.store.setState({ value });
    }
    this.#needsRewrite = !restored.ok || restored.leftOut.length > 0;
    if (this.#needsRewrite) keepAside(store, name, 'damaged', stored);
    else this.#seen = { text: stored, storageId };
  }

  #noteCleared(): void {
    if (this.#needsRewrite) return;
    this.#needsRewrite = true;
    useStorageStatus.setState({ wasCleared: true });
    // The other documents are gone too.
    recheckStorage();
  }
}

export const useSaved = <Value, Part>(
  document: SavedDocument<Value>,
  select: (value: Value) => Part,
): Part => useStore(document.store, ({ value }) => select(value));
