import { IS_EMBEDDED } from './embedded.ts';

/**
 * Small texts in `localStorage` or `sessionStorage`. A browser may block either one or find it full.
 * A text then lasts in memory until the page is reloaded.
 */
function webStorage(name: 'localStorage' | 'sessionStorage') {
  function storage(): Storage {
    if (IS_EMBEDDED) throw new Error('An embedded page uses no storage.');
    return globalThis[name];
  }
  const unsaved = new Map<string, string | undefined>();
  return {
    read(key: string): string | undefined {
      if (unsaved.has(key)) return unsaved.get(key);
      try {
        return storage().getItem(key) ?? undefined;
      } catch {
        return undefined;
      }
    },
    /** The keys that are stored, which leaves out any that are only in memory. */
    keys(): string[] {
      try {
        return Object.keys(storage());
      } catch {
        return [];
      }
    },
    /** Writing `undefined` removes the key. */
    write(key: string, text: string | undefined): void {
      try {
        if (text === undefined) storage().removeItem(key);
        else storage().setItem(key, text);
        unsaved.delete(key);
      } catch {
        unsaved.set(key, text);
      }
    },
  };
}

/** Every tab of this browser shares it. */
export const browserTexts = webStorage('localStorage');

/** It belongs to this tab, and survives a reload. */
export const tabTexts = webStorage('sessionStorage');
