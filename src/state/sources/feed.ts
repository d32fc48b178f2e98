import { useQuery } from '@tanstack/react-query';
import { fail, ok, type Result } from '../../engine/result.ts';
import { inWorker } from '../reading/in-worker.ts';
import { queryClient } from '../reading/query-client.ts';
import { useSaved } from '../storage/saved-document.ts';
import { announce } from '../toasts.ts';
import { fetchFeed } from '../../sources/feed/fetch-feed.ts';
import { FEED_FORMAT } from '../prices/market-format.ts';
import { feedDocument } from '../prices/market-store.ts';
import { merged } from '../prices/packed-market.ts';

export const REFRESH_MINUTES = 5;

export function parseFeedUrl(text: string): Result<string> {
  const url = URL.canParse(text.trim()) ? new URL(text.trim()) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    return fail('Enter a full address that starts with https:// or http://.');
  return url.username || url.password
    ? fail('An address cannot hold a name and password.')
    : ok(url.href);
}

export const connectFeed = (url: string): void =>
  feedDocument.edit((feed) => ({ ...feed, url, on: true }));

export function removeFeed(): void {
  const before = feedDocument.value;
  feedDocument.edit(() => FEED_FORMAT.empty);
  announce('Removed the feed and its prices.', () =>
    // A feed that has been connected since, in any tab, keeps its address and its prices.
    feedDocument.edit((now) => ({
      ...(now.url ? now : before),
      market: merged(before.market, now.market),
    })),
  );
}

/** Stores what is good in the reply, and returns what is wrong with the rest. */
async function loadFeed(url: string, signal: AbortSignal) {
  const file = new File(
    [await fetchFeed(url, signal)],
    new URL(url).pathname.split('/').at(-1) ?? '',
  );
  const { files, prices } = await inWorker(
    (reader) => reader.market([{ file, hints: {} }]),
    signal,
  );
  const errors = files
    .flatMap(({ problems }) => problems)
    .filter(({ severity }) => severity === 'error');
  if (Object.keys(prices).length === 0)
    throw new Error(`The reply could not be read. ${errors[0]?.message ?? ''}`);
  const loadedAt = Date.now();
  feedDocument.edit((feed) =>
    feed.url === url ? { ...feed, loadedAt, market: merged(feed.market, prices) } : feed,
  );
  return errors;
}

export function useFeed() {
  const feed = useSaved(feedDocument, (value) => value);
  const interval = REFRESH_MINUTES * 60_000;
  const query = useQuery(
    {
      queryKey: ['feed', feed.url],
      queryFn: ({ signal }) => loadFeed(feed.url, signal),
      enabled: feed.on,
      refetchInterval: interval,
      refetchIntervalInBackground: true,
      staleTime: interval,
    },
    queryClient,
  );
  return {
    feed,
    failure: query.error?.message,
    badRows: query.data ?? [],
    isLoading: query.isFetching,
    refresh: () => void query.refetch(),
  };
}
