import type { Remote } from 'comlink';
import type { Problem } from '../../files/grid/report.ts';
import type { Delivery, Progress } from '../../sources/source.ts';
import type { SourceId } from '../../sources/table.ts';
import { hasPrices } from '../prices/packed-market.ts';
import { flattened } from '../prices/prices-format.ts';
import { inWorker } from '../reading/in-worker.ts';
import type { Reader } from '../reading/reader.worker.ts';
import { hasUnsavedWork, isStorageForbidden, sync } from '../storage/exchange.ts';
import { useStorageStatus } from '../storage/storage-status.ts';
import { connectionOf } from './connections.ts';
import { NOTHING_STORED, type Stored, storeFetched } from './store-update.ts';

export type Fetch = (signal: AbortSignal) => AsyncIterable<Delivery>;

export interface Received extends Stored {
  /** What the source reported, and what was wrong with files whose good rows were stored. */
  readonly problems: readonly Problem[];
  /** Why the fetch ended early, if it did. What had arrived by then stays stored. */
  readonly failure?: string;
}

async function read(reader: Remote<Reader>, file: File) {
  const preview = await reader.market([{ file, hints: {} }]);
  const prices = flattened(preview.prices);
  const problems = preview.files.flatMap((each) => each.problems);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (hasPrices(prices)) return { prices, errors };
  throw new Error(`The reply could not be read. ${(errors[0] ?? problems[0])?.message ?? ''}`);
}

/** The next prices may cost money, so a fetch goes no further once the browser stops saving them. */
async function waitUntilSaved(): Promise<void> {
  await sync();
  if (useStorageStatus.getState().isFailing && hasUnsavedWork() && !isStorageForbidden())
    throw new Error('This browser could not save the prices. It may be out of space.');
}

/** Reads and stores each file of a fetch as it arrives. It never rejects. */
export async function receive(
  id: SourceId,
  start: Fetch,
  stop: AbortSignal,
  onProgress?: (progress: Progress) => void,
): Promise<Received> {
  const ended = new AbortController();
  const deliveries = start(AbortSignal.any([stop, ended.signal]));
  let stored = NOTHING_STORED;
  const problems: Problem[] = [];

  async function receiveAll(reader: Remote<Reader>): Promise<void> {
    for await (const delivery of deliveries) {
      if (delivery.type === 'progress') onProgress?.(delivery);
      if (delivery.type === 'problem') problems.push(delivery.problem);
      if (delivery.type !== 'file') continue;
      const { prices, errors } = await read(reader, delivery.file);
      if (!connectionOf(id).isConnected) throw new Error('The source was disconnected meanwhile.');
      stored = await storeFetched(id, prices, stored);
      problems.push(...errors);
      await waitUntilSaved();
    }
  }

  // Stopping a fetch ends its deliveries but not the worker, so a file that has arrived is stored.
  const failure = await inWorker(receiveAll).then(
    () => undefined,
    (error: unknown) => (error as Error).message,
  );
  ended.abort();
  return { ...stored, problems, failure };
}
