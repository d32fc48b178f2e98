import { create } from 'zustand';

// The service worker, which keeps the app for use offline. The registering code that comes with
// its plugin reloads every tab when one accepts an update, except a tab on its first visit.

interface Versions {
  /** A new version that has been fetched, and waits to be accepted. */
  readonly waiting?: ServiceWorker;
  /** Another tab accepted a new version, and this tab still runs the old one. */
  readonly isOutdated: boolean;
}

export const useVersions = create<Versions>(() => ({ isOutdated: false }));

/** The service worker looks here for a file that its own version lacks: see vite.config.ts. */
const EARLIER_FILES = 'spreadboard-earlier-files';

let hasAccepted = false;

export async function installForOfflineUse(): Promise<void> {
  const { serviceWorker } = navigator;
  const registration = await serviceWorker.register('./sw.js');

  // The first worker that is ever installed also waits and takes control, but it is not an update.
  let active = registration.active;
  const look = () =>
    useVersions.setState({ waiting: (registration.active && registration.waiting) ?? undefined });
  const follow = () => registration.installing?.addEventListener('statechange', look);
  registration.addEventListener('updatefound', follow);
  follow();
  look();

  serviceWorker.addEventListener('controllerchange', () => {
    if (hasAccepted) location.reload();
    else if (active && active !== serviceWorker.controller)
      useVersions.setState({ isOutdated: true });
    active = serviceWorker.controller;
  });
}

/** An update drops the old version's files, which other tabs may yet need for a screen or a dialog. */
async function keepFilesForOtherTabs(): Promise<void> {
  const { scope } = await navigator.serviceWorker.ready;
  await caches.delete(EARLIER_FILES);
  const earlier = await caches.open(EARLIER_FILES);
  for (const name of (await caches.keys()).filter((other) => other.endsWith(scope))) {
    const cache = await caches.open(name);
    for (const request of await cache.keys()) {
      const response = await cache.match(request);
      if (response) await earlier.put(request, response);
    }
  }
}

/** Reloads this tab, and no other, once the new version is in control. */
export async function acceptUpdate(waiting: ServiceWorker): Promise<void> {
  hasAccepted = true;
  // If the files cannot be kept, another tab says which part it cannot load, and can still make a
  // backup.
  await keepFilesForOtherTabs().catch(() => undefined);
  waiting.postMessage({ type: 'SKIP_WAITING' });
}
