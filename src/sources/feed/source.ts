import type { Source } from '../source.ts';
import { fetchFeed } from './fetch-feed.ts';

const REFRESH_MINUTES = 5;

export const FEED: Source<'feed'> = {
  id: 'feed',
  name: 'Feed',
  description: `A file of settlements at your desk’s own address. It is read every ${REFRESH_MINUTES} minutes while Spreadboard is open.`,
  refreshMinutes: REFRESH_MINUTES,
  // The readers may need the file's name, since some vendors name the contract nowhere else.
  fetchLatest: async ({ url = '' }, signal) =>
    new File([await fetchFeed(url, signal)], new URL(url).pathname.split('/').at(-1) ?? ''),
};
