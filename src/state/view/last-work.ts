import { writeLink } from '../link/link.ts';
import type { View } from '../link/view.ts';
import { browserTexts } from '../storage/web-storage.ts';
import { showsClassWork } from './class-work.ts';

// Each series' latest view with a draft or a link's prices, as a link, so that a new tab can offer to
// resume them. A key for each series keeps two tabs from writing over each other's.

const LATEST = 'spreadboard:last-work';
const PREFIX = 'spreadboard:work:';

/**
 * What this tab wrote, by key. A tab removes only its own entries, so that just viewing a series
 * never deletes another tab's work.
 */
const written = new Map<string, string>();

function store(key: string, link: string): void {
  written.set(key, link);
  browserTexts.write(key, link);
}

function remove(key: string, link: string | undefined): void {
  if (link === undefined || browserTexts.read(key) !== link) return;
  browserTexts.write(key, undefined);
  written.delete(key);
}

// The first release kept only the latest work, so that is copied to its series' key.
const [latest, seriesId] = /^.*[?&]series=([^&]+).*$/.exec(browserTexts.read(LATEST) ?? '') ?? [];
if (latest && seriesId && !browserTexts.read(PREFIX + seriesId))
  browserTexts.write(PREFIX + seriesId, latest);

export function keepLastWork(view: View): void {
  if (showsClassWork(view)) return;
  const before = written.get(PREFIX + view.series.id);
  const link = view.draft.length + view.prices.size > 0 ? writeLink(view) : undefined;
  for (const key of [PREFIX + view.series.id, LATEST]) {
    if (link) store(key, link);
    else remove(key, before);
  }
}

/** Writes this tab's work again, after storage has been cleared. */
export const keepLastWorkAgain = (): void =>
  written.forEach((link, key) => browserTexts.write(key, link));

/** The links of every series that has work, the latest first. */
export function lastWork(): readonly string[] {
  const keys = browserTexts.keys().filter((key) => key.startsWith(PREFIX));
  return [...new Set([LATEST, ...keys.sort()].flatMap((key) => browserTexts.read(key) ?? []))];
}
