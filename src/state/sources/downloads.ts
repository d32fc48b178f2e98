// A download is a long fetch that the user starts in a source's form. It goes on when the dialog closes.

import { create } from 'zustand';
import type { Progress } from '../../sources/source.ts';
import { type SourceId, SOURCES } from '../../sources/table.ts';
import { editConnection } from './connections.ts';
import { type Fetch, receive, type Received } from './receive.ts';

export type Download =
  | ({ readonly state: 'running'; readonly stop: () => void } & Progress)
  | ({ readonly state: 'finished' | 'stopped' | 'failed' } & Omit<Received, 'undo'>);

const useDownloads = create<Partial<Record<SourceId, Download>>>(() => ({}));

const setDownload = (id: SourceId, download?: Download) =>
  useDownloads.setState({ [id]: download });

/** The source's running download, or how its latest one in this tab ended. */
export const useDownload = (id: SourceId): Download | undefined => useDownloads((all) => all[id]);

export const isDownloading = (id: SourceId): boolean =>
  useDownloads.getState()[id]?.state === 'running';

export const dismissDownload = (id: SourceId): void => setDownload(id, undefined);

/** Dismisses those that ran to their end, and so leave nothing to resume. */
export function dismissFinishedDownloads(): void {
  for (const { id } of SOURCES)
    if (useDownloads.getState()[id]?.state === 'finished') dismissDownload(id);
}

const askBeforeLeaving = (event: Event) => event.preventDefault();

/** Connects the source, and stores what `start` delivers until it ends or the user stops it. */
export async function startDownload(id: SourceId, start: Fetch): Promise<void> {
  if (isDownloading(id)) return;
  const stopping = new AbortController();
  const showProgress = ({ share, doing }: Progress) =>
    setDownload(id, { state: 'running', share, doing, stop: () => stopping.abort() });
  showProgress({ share: 0, doing: 'Starting the download' });
  editConnection(id, () => ({ isConnected: true }));

  addEventListener('beforeunload', askBeforeLeaving);
  const { count, lastDay, problems, failure } = await receive(
    id,
    start,
    stopping.signal,
    showProgress,
  );
  removeEventListener('beforeunload', askBeforeLeaving);

  const stored = { count, lastDay, problems };
  if (!failure) {
    const updatedAt = Date.now();
    editConnection(id, () => ({ updatedAt }));
    setDownload(id, { ...stored, state: 'finished' });
  } else if (stopping.signal.aborted) setDownload(id, { ...stored, state: 'stopped' });
  else setDownload(id, { ...stored, state: 'failed', failure });
}
