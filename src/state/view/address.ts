import { newId } from '../storage/new-id.ts';

// The address bar and the browser's history. Safari throws on the 101st history call in ten
// seconds, so after a burst of changes the address follows at a slower pace.

const WINDOW_MS = 10_000;
const MOST_AT_ONCE = 50;

/** At this pace, the rest of the ten seconds adds fewer than 30 calls. */
export const ADDRESS_INTERVAL_MS = 350;

interface Write {
  readonly link: string;
  readonly isNewEntry: boolean;
}

/** Marks the history entries that followed from one opened link. */
let visit = typeof history.state === 'string' ? history.state : newId();
let recentCalls: number[] = [];
let waiting: Write | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function writeLater(): void {
  timer ??= setTimeout(() => {
    timer = undefined;
    writeWaiting();
  }, ADDRESS_INTERVAL_MS);
}

function writeWaiting(): void {
  if (!waiting) return;
  recentCalls.push(Date.now());
  try {
    history[waiting.isNewEntry ? 'pushState' : 'replaceState'](visit, '', waiting.link);
    waiting = undefined;
  } catch {
    // The browser refused the call, so its limit is lower than Safari's. Try again later.
    writeLater();
  }
}

function write({ link, isNewEntry }: Write): void {
  // Several moves that are waiting at once become one history entry.
  waiting = { link, isNewEntry: isNewEntry || (waiting?.isNewEntry ?? false) };
  recentCalls = recentCalls.filter((time) => time > Date.now() - WINDOW_MS);
  if (timer === undefined && recentCalls.length < MOST_AT_ONCE) writeWaiting();
  else writeLater();
}

/** Rewrites the current history entry. */
export function replaceAddress(link: string): void {
  if (waiting || link !== location.hash || history.state !== visit)
    write({ link, isNewEntry: false });
}

/** Adds a history entry, which Back returns from. */
export const pushAddress = (link: string): void => write({ link, isNewEntry: true });

/**
 * How the address changed: by Back or Forward within this visit, by the same to another visit, or
 * by a new link.
 */
export type Arrival = 'this-visit' | 'other-visit' | 'new-link';

/** Calls `listener` whenever it was the user, and not the app, that changed the address. */
export function onArrival(listener: (link: string, arrival: Arrival) => void): void {
  addEventListener('popstate', ({ state }) => {
    waiting = undefined;
    const entryVisit = typeof state === 'string' ? state : undefined;
    const arrival = entryVisit === visit ? 'this-visit' : entryVisit ? 'other-visit' : 'new-link';
    // A link without parameters only changes the screen, so the visit goes on.
    if (location.hash.includes('?')) visit = entryVisit ?? newId();
    listener(location.hash, arrival);
  });
}
