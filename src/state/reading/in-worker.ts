import { type Remote, wrap } from 'comlink';
import type { Reader } from './reader.worker.ts';

/** Runs one job in a worker of its own, so that cancelling can stop it in mid-row. */
export async function inWorker<Value>(
  job: (reader: Remote<Reader>) => Promise<Value>,
  signal?: AbortSignal,
): Promise<Value> {
  signal?.throwIfAborted();
  const worker = new Worker(new URL('./reader.worker.ts', import.meta.url), { type: 'module' });
  const stopped = new Promise<never>((_, reject) => {
    signal?.addEventListener('abort', () => reject(new Error('Reading was cancelled.')));
    worker.addEventListener('error', () =>
      reject(new Error('The reader could not start. Reload the page and try again.')),
    );
  });
  try {
    return await Promise.race([job(wrap<Reader>(worker)), stopped]);
  } finally {
    worker.terminate();
  }
}
