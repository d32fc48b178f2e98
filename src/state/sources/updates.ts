// Fetches the latest prices of the sources that are connected.

import { queryOptions, useIsFetching, useQuery } from '@tanstack/react-query';
import type { Problem } from '../../files/grid/report.ts';
import type { Choices, Source } from '../../sources/source.ts';
import { type SourceId, SOURCES } from '../../sources/table.ts';
import { openDialog } from '../dialogs.ts';
import { hasPrices } from '../prices/packed-market.ts';
import { flattened } from '../prices/prices-format.ts';
import { inWorker } from '../reading/in-worker.ts';
import { queryClient } from '../reading/query-client.ts';
import { announce } from '../toasts.ts';
import { currentTradeDate } from '../today.ts';
import { connectionOf, editConnection, isSameChoices, useConnection } from './connections.ts';
import { type StoredUpdate, storeUpdate } from './store-update.ts';

const MS_PER_MINUTE = 60_000;

export interface Update extends StoredUpdate {
  /** What was wrong with the rest of a reply whose good rows were stored. */
  readonly errors: readonly Problem[];
}

async function update(
  source: Source<SourceId>,
  choices: Choices,
  signal: AbortSignal,
): Promise<Update> {
  if (!source.fetchLatest) throw new Error(`${source.name} cannot be fetched.`);
  const file = await source.fetchLatest(choices, signal);
  const read = await inWorker((reader) => reader.market([{ file, hints: {} }]), signal);
  const prices = flattened(read.prices);
  const problems = read.files.flatMap((each) => each.problems);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (!hasPrices(prices))
    throw new Error(`The reply could not be read. ${(errors[0] ?? problems[0])?.message ?? ''}`);

  const now = connectionOf(source.id);
  if (!now.isConnected || !isSameChoices(now.choices, choices))
    throw new Error(`${source.name} was disconnected meanwhile.`);
  const stored = await storeUpdate(source, prices, currentTradeDate());
  const updatedAt = Date.now();
  editConnection(source.id, () => ({ updatedAt }));
  return { ...stored, errors };
}

const updateQuery = (source: Source<SourceId>, choices: Choices) =>
  queryOptions({
    queryKey: ['update', source.id, choices],
    queryFn: ({ signal }) => update(source, choices, signal),
    refetchOnWindowFocus: source.refreshMinutes !== undefined,
    refetchOnReconnect: source.refreshMinutes !== undefined,
  });

/** Says what it brought. A failure is shown by whatever watches the source, and is not thrown. */
export async function updateSource(source: Source<SourceId>): Promise<void> {
  const query = updateQuery(source, connectionOf(source.id).choices);
  const done = await queryClient.query(query).catch(() => undefined);
  if (done) announce(done.message, done.undo);
}

/** Updates every connected source or, while there is none, offers the free one. */
export async function updatePrices(): Promise<void> {
  const connected = SOURCES.filter(({ id }) => connectionOf(id).isConnected);
  if (connected.length === 0) openDialog('publication');
  await Promise.all(connected.map(updateSource));
}

export const useIsUpdating = (): boolean =>
  useIsFetching({ queryKey: ['update'] }, queryClient) > 0;

/** The source's latest update. A source that is refreshed every few minutes is polled, silently. */
export function useUpdate(source: Source<SourceId>) {
  const { choices, isAutomatic } = useConnection(source.id);
  const interval = (source.refreshMinutes ?? Infinity) * MS_PER_MINUTE;
  const isPolled = isAutomatic && interval < Infinity;
  const query = useQuery(
    {
      ...updateQuery(source, choices),
      enabled: isPolled,
      refetchInterval: isPolled && interval,
      refetchIntervalInBackground: true,
      staleTime: interval,
    },
    queryClient,
  );
  return {
    failure: query.error?.message,
    failedAt: query.errorUpdatedAt,
    errors: query.data?.errors ?? [],
    isUpdating: query.isFetching,
  };
}
