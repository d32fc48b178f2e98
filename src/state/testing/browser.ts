import { IDBFactory, IDBObjectStore } from 'fake-indexeddb';
import { promisifyRequest } from 'idb-keyval';
import { onTestFinished, vi } from 'vitest';

/** Its keys are its own properties, as a browser's are. */
class MemoryStorage {
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, value) {
    this[key] = value;
  }
  removeItem(key) {
    Reflect.deleteProperty(this, key);
  }
}

/** Lets every transaction that is under way finish, without moving the clock. */
export async function settled() {
  for (let turn = 0; turn < 200; turn += 1) await new Promise((resolve) => setImmediate(resolve));
}

export async function wait(milliseconds) {
  await vi.advanceTimersByTimeAsync(milliseconds);
  await settled();
}

/** A browser with empty storage and a stopped clock. While it `isMute`, its tabs hear nothing of each other. */
export function newBrowser() {
  const channels = [];
  const browser = {
    isMute: false,
    isFull: false,
    /** Storage that is nearly full refuses only the values that pass this test. */
    isTooLarge: () => false,

    /** Each tab has its own copy of the modules. `opened` settles when the page would first show. */
    async startTab() {
      vi.resetModules();
      vi.stubGlobal('sessionStorage', new MemoryStorage());
      const tab = {};
      for (const load of TAB_MODULES) Object.assign(tab, await load());
      return {
        ...tab,
        opened: tab.openDocuments(),
        status: tab.useStorageStatus.getState,
        importPrices: (prices, message = 'Imported.') =>
          tab.announce(message, tab.addPrices({ files: prices })),
      };
    },

    async openTab() {
      const tab = await browser.startTab();
      await tab.opened;
      await settled();
      return tab;
    },

    /** Uses the store from outside the app, as another release or the browser's tools might. */
    async withStore(work) {
      const request = indexedDB.open('spreadboard');
      request.onupgradeneeded = () => request.result.createObjectStore('documents');
      const database = await promisifyRequest(request);
      const store = database.transaction('documents', 'readwrite').objectStore('documents');
      const result = await promisifyRequest(work(store));
      database.close();
      return result;
    },

    /** Everything that is stored, by key. */
    async contents() {
      const keys = await browser.withStore((store) => store.getAllKeys());
      const values = await browser.withStore((store) => store.getAll());
      return Object.fromEntries(keys.map((key, index) => [key, values[index]]));
    },

    async fill(contents) {
      for (const [key, text] of Object.entries(contents))
        await browser.withStore((store) => store.put(text, key));
      return browser;
    },
  };

  const { put } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...values) {
    if (browser.isFull || browser.isTooLarge(...values))
      throw new DOMException('Full', 'QuotaExceededError');
    return put.apply(this, values);
  });
  vi.useFakeTimers({
    toFake: ['setTimeout', 'clearTimeout', 'Date'],
    now: new Date('2026-12-21T18:00Z'),
  });
  const globals = {
    indexedDB: new IDBFactory(),
    localStorage: new MemoryStorage(),
    location: { hash: '' },
    history: { state: null, pushState: vi.fn(), replaceState: vi.fn() },
    addEventListener: vi.fn(),
    BroadcastChannel: class {
      constructor(name) {
        channels.push(Object.assign(this, { name }));
      }
      postMessage() {
        for (const other of browser.isMute ? [] : channels)
          if (other !== this && other.name === this.name) other.onmessage?.();
      }
    },
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  onTestFinished(() => {
    vi.useRealTimers();
    vi.restoreAllMocks();
    vi.unstubAllGlobals();
  });
  return browser;
}

const TAB_MODULES = [
  () => import('../workspace/documents.ts'),
  () => import('../storage/database.ts'),
  () => import('../storage/storage-status.ts'),
  () => import('../workspace/safekeeping.ts'),
  () => import('../workspace/workspace.ts'),
  () => import('../workspace/workspace-format.ts'),
  () => import('../storage/exchange.ts'),
  () => import('../prices/all-prices.ts'),
  () => import('../prices/edit-prices.ts'),
  () => import('../prices/parts.ts'),
  () => import('../prices/saved-market.ts'),
  () => import('../toasts.ts'),
  () => import('../workspace/undo.ts'),
];
