import * as v from 'valibot';
import { create } from 'zustand';
import { pollingMinutes } from '../../sources/source.ts';
import { isExample } from '../book/example.ts';
import { hasPrices } from '../prices/packed-market.ts';
import { allParts, useParts } from '../prices/parts.ts';
import { browserTexts } from '../storage/web-storage.ts';
import { type BackupRecord, isBackupDue, type Risk } from './backup-due.ts';
import { DOCUMENTS } from './documents.ts';

// Whether the browser will keep what is stored, and when it was last backed up. That is about this
// browser, so it is in no document and does not travel in a workspace file.

const KEY = 'spreadboard:safekeeping';

const time = v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(Date.UTC(2100, 0))));
const RECORD = v.object({ askedAt: time, backedUpAt: time, changedAt: time, putOffAt: time });

interface SafekeepingRecord extends BackupRecord {
  /** When the browser was asked for persistent storage. */
  readonly askedAt?: number;
}

interface Safekeeping {
  readonly record: SafekeepingRecord;
  /** Undefined until the browser has answered. */
  readonly risk?: Risk;
  readonly isDue: boolean;
}

function storedRecord(): SafekeepingRecord | undefined {
  try {
    return v.parse(RECORD, JSON.parse(browserTexts.read(KEY) ?? '{}'));
  } catch {
    return undefined;
  }
}

export const useSafekeeping = create<Safekeeping>(() => ({
  record: storedRecord() ?? {},
  isDue: false,
}));

const { book, library } = DOCUMENTS;

/** A source that is refreshed every few minutes gives its prices again, so they are not the user's work. */
const ownParts = () => allParts().filter(({ source }) => pollingMinutes(source) === undefined);

const hasWork = (): boolean =>
  !book.value.rows.every(isExample) ||
  ownParts().some(({ document }) => !document.isRead || hasPrices(document.value)) ||
  Object.values(library.value).some((entries) => entries.length > 0);

function update(change: Partial<Safekeeping>): void {
  const { record, risk } = { ...useSafekeeping.getState(), ...change };
  const isDue = risk !== undefined && hasWork() && isBackupDue(record, risk, Date.now());
  useSafekeeping.setState({ record, risk, isDue });
}

function note(change: SafekeepingRecord): void {
  const record = { ...useSafekeeping.getState().record, ...change };
  update({ record });
  browserTexts.write(KEY, JSON.stringify(record));
}

export const noteBackup = (): void => note({ backedUpAt: Date.now(), changedAt: undefined });

export const putOffBackup = (): void => note({ putOffAt: Date.now() });

/** Browsers offer this only over https and on localhost. */
export const canAskToPersist = (): boolean => 'storage' in navigator;

/** Every browser on an iPhone or iPad is WebKit. Chrome and Edge name it too, but are not. */
const isWebKit = (): boolean =>
  navigator.userAgent.includes('AppleWebKit') && !navigator.userAgent.includes('Chrome/');

async function learnRisk(question: 'persist' | 'persisted'): Promise<void> {
  const isPersistent =
    canAskToPersist() && (await navigator.storage[question]().catch(() => false));
  update({ risk: isPersistent ? 'persistent' : isWebKit() ? 'seven-days' : 'best-effort' });
}

export function askToPersist(): void {
  note({ askedAt: Date.now() });
  void learnRisk('persist');
}

function onWork(isChange: boolean): void {
  if (!hasWork()) {
    update({});
    return;
  }
  const { askedAt, backedUpAt, changedAt = Date.now() } = useSafekeeping.getState().record;
  if (isChange || backedUpAt === undefined) note({ changedAt });
  // Firefox puts the question to the user, so it is asked only once.
  if (askedAt === undefined) askToPersist();
}

/** Asks for persistent storage once there is something to keep, and notes when a backup is due. */
export function watchSafekeeping(): () => void {
  const listening = new AbortController();
  const reread = () => update({ record: storedRecord() ?? useSafekeeping.getState().record });
  addEventListener('storage', ({ key }) => key === KEY && reread(), { signal: listening.signal });
  const stops = [
    ...[book, library].map(({ store }) => store.subscribe(() => onWork(true))),
    // A part also changes when it is first read, which does not count as new work.
    useParts.subscribe(() => onWork(ownParts().some(({ document }) => document.isUnsaved))),
  ];
  void learnRisk('persisted').then(() => onWork(false));
  return () => {
    listening.abort();
    stops.forEach((stop) => stop());
  };
}
