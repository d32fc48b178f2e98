import { writeLink } from '../link/link.ts';
import type { View } from '../link/view.ts';

// Each series' latest view with a draft or a link's prices, as a link, so that a new tab can offer to
// resume them. A key for each series keeps two tabs from writing over each other's.

const LATEST = 'spreadboard:last-work';
const PREFIX = 'spreadboard:work:';

/** By key. A tab removes only what it wrote itself, so that merely looking at a series loses nothing. */
const written = new Map<string, string>();

function store(key: string, link: string): void {
  written.set(key, link);
  localStorage.setItem(key, link);
}

function remove(key: string, link: string | undefined): void {
  if (localStorage.getItem(key) !== link) return;
  localStorage.removeItem(key);
  written.delete(key);
}

/** With storage blocked, the address and the shelf still hold the work. */
function tryStorage<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

// The first release kept the latest work alone, so that is given its series' key too.
tryStorage(() => {
  const [link, id] = /^.*[?&]series=([^&]+).*$/.exec(localStorage.getItem(LATEST) ?? '') ?? [];
  if (link && id && !localStorage.getItem(PREFIX + id)) localStorage.setItem(PREFIX + id, link);
});

export function keepLastWork(view: View): void {
  const keys = [PREFIX + view.series.id, LATEST];
  const before = written.get(PREFIX + view.series.id);
  const link = view.draft.length + view.prices.size > 0 ? writeLink(view) : undefined;
  tryStorage(() => keys.forEach((key) => (link ? store(key, link) : remove(key, before))));
}

/** For when storage has been cleared. */
export const keepLastWorkAgain = (): void =>
  tryStorage(() => written.forEach((link, key) => localStorage.setItem(key, link)));

/** The links of every series that has work, the latest first. */
export const lastWork = (): readonly string[] =>
  tryStorage(() => {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return [...new Set([LATEST, ...keys.sort()].flatMap((key) => localStorage.getItem(key) ?? []))];
  }) ?? [];
