// Fetches the latest prices of the sources that are connected.

import { queryOptions, useIsFetching, useQuery } from '@tanstack/react-query';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { type Choices, pollingMinutes, type Source } from '../../sources/source.ts';
import { type SourceId, SOURCES } from '../../sources/table.ts';
import { openDialog } from '../dialogs.ts';
import { readStoredSince } from '../prices/source-prices.ts';
import { queryClient } from '../reading/query-client.ts';
import { announce } from '../toasts.ts';
import { currentTradeDate } from '../today.ts';
import { connectionOf, editConnection, useConnection } from './connections.ts';
import { claimDailyUpdate } from './daily-update.ts';
import { isDownloading } from './downloads.ts';
import { receive, type Received } from './receive.ts';
import { describeStored } from './store-update.ts';

const MS_PER_MINUTE = 60_000;

/** It resolves with a `failure` rather than rejecting, since some prices may have come before that. */
async function update(
  { id, name, fetchLatest }: Source<SourceId>,
  choices: Choices,
  stop: AbortSignal,
): Promise<Received> {
  if (!fetchLatest) throw new Error(`${name} cannot be fetched.`);
  const request = {
    choices,
    today: currentTradeDate(),
    storedSince: (date: IsoDate) => readStoredSince(id, date),
  };
  const received = await receive(id, (signal) => fetchLatest({ ...request, signal }), stop);
  const updatedAt = Date.now();
  if (!received.failure) editConnection(id, () => ({ updatedAt }));
  return received;
}

const updateQuery = (source: Source<SourceId>, choices: Choices) =>
  queryOptions({
    queryKey: ['update', source.id, choices],
    queryFn: ({ signal }) => update(source, choices, signal),
  });

/**
 * Updates one source and announces the result. A failure is not thrown, since `useUpdate` reports
 * it.
 */
export async function updateSource(source: Source<SourceId>): Promise<void> {
  if (isDownloading(source.id)) {
    announce(`A download from ${source.name} is still running.`);
    return;
  }
  const query = updateQuery(source, connectionOf(source.id).choices);
  const received = await queryClient.query(query).catch(() => undefined);
  if (received && (!received.failure || received.count > 0))
    announce(describeStored(source.name, received, currentTradeDate()), received.undo);
}

/** Updates every connected source or, while there is none, offers the free one. */
export async function updatePrices(): Promise<void> {
  const connected = SOURCES.filter(({ id }) => connectionOf(id).isConnected);
  if (connected.length === 0) openDialog('publication');
  await Promise.all(connected.map(updateSource));
}

/** Runs a source's daily update, if that is due and no other tab has started it. */
export async function updateIfDue(source: Source<SourceId>): Promise<void> {
  const { id, schedule } = source;
  if (!schedule || !('dailyFromHour' in schedule) || isDownloading(id)) return;
  if (await claimDailyUpdate(id, schedule.dailyFromHour, Date.now())) await updateSource(source);
}

export const useIsUpdating = (): boolean =>
  useIsFetching({ queryKey: ['update'] }, queryClient) > 0;

/** The source's latest update. If it is to be updated every few minutes, this does so silently. */
export function useUpdate(source: Source<SourceId>) {
  const { choices, isAutomatic } = useConnection(source.id);
  const interval = (pollingMinutes(source) ?? Infinity) * MS_PER_MINUTE;
  const isPolled = isAutomatic && interval < Infinity;
  const { data, dataUpdatedAt, isFetching } = useQuery(
    {
      ...updateQuery(source, choices),
      enabled: isPolled,
      refetchInterval: isPolled && interval,
      refetchIntervalInBackground: true,
      staleTime: ({ state }) => (state.data?.failure ? 0 : interval),
    },
    queryClient,
  );
  return {
    failure: data?.failure,
    problems: data?.problems ?? [],
    endedAt: dataUpdatedAt,
    isUpdating: isFetching,
  };
}
