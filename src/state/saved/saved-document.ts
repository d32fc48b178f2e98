import { createStore, type StoreApi, useStore } from 'zustand';
import { asideKey, keepAside, markSaved, transact } from './database.ts';
import { type Format, restore, versioned } from './restore.ts';

type Edit<Value> = (value: Value) => Value;

/**
 * One value kept in IndexedDB. An edit shows at once, and is then applied again to whatever is
 * stored by that time, so two tabs never undo each other. What cannot be saved stays in memory.
 */
export class SavedDocument<Value> {
  readonly format: Format<Value>;
  readonly store: StoreApi<{ value: Value }>;
  readonly #otherTabs: BroadcastChannel;
  /** The stored text as last seen, and the edits made since. */
  #seen: unknown;
  #saved: Value;
  #pending: Edit<Value>[] = [];
  #queue = Promise.resolve();

  constructor(format: Format<Value>) {
    this.format = format;
    this.#saved = format.empty;
    this.store = createStore(() => ({ value: format.empty }));
    this.#otherTabs = new BroadcastChannel(`spreadboard:${format.name}`);
    this.#otherTabs.onmessage = () => void this.sync();
  }

  get value(): Value {
    return this.store.getState().value;
  }

  edit(edit: Edit<Value>): void {
    this.#pending.push(edit);
    this.store.setState({ value: edit(this.value) });
    void this.sync();
  }

  /** Takes in what is stored, and stores what is pending. It never rejects. */
  sync(): Promise<void> {
    this.#queue = this.#queue
      .then(() => this.#exchange())
      .catch(() => markSaved(this.format.name, false));
    return this.#queue;
  }

  #open(stored: unknown, store: IDBObjectStore): Value {
    if (stored === this.#seen) return this.#saved;
    if (stored === undefined) return this.format.empty;
    const { name } = this.format;
    const restored = restore(this.format, stored);
    if (restored.ok) return restored.value;
    if (restored.refusal === 'newer') {
      // It stays where it is, since a newer tab may be using it.
      keepAside(name, 'newer', stored);
      throw new Error(`${name} is of a newer version.`);
    }
    const key = asideKey(name);
    store.put(stored, key);
    store.delete(name);
    keepAside(key, 'damaged', stored);
    return this.format.empty;
  }

  async #exchange(): Promise<void> {
    const { name } = this.format;
    const { text, value, count, changedElsewhere } = await transact(name, (stored, store) => {
      const base = this.#open(stored, store);
      const changedElsewhere = base !== this.#saved;
      const value = changedElsewhere ? this.#replayed(base) : this.value;
      const count = this.#pending.length;
      const text = count > 0 ? JSON.stringify(versioned(this.format, value)) : stored;
      if (count > 0) store.put(text, name);
      return { text, value, count, changedElsewhere };
    });
    [this.#seen, this.#saved] = [text, value];
    this.#pending = this.#pending.slice(count);
    if (changedElsewhere) this.store.setState({ value: this.#replayed(value) });
    if (count > 0) this.#otherTabs.postMessage('saved');
    markSaved(name, true);
  }

  #replayed(base: Value): Value {
    return this.#pending.reduce((value, edit) => edit(value), base);
  }
}

export const useSaved = <Value, Part>(
  document: SavedDocument<Value>,
  select: (value: Value) => Part,
): Part => useStore(document.store, ({ value }) => select(value));
