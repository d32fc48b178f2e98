import type { Source } from '../source.ts';
import { fetchFeed } from './fetch-feed.ts';

const REFRESH_MINUTES = 5;

export const FEED: Source<'feed'> = {
  id: 'feed',
  name: 'Feed',
  description: `A file of settlements at your desk’s own address. It is read every ${REFRESH_MINUTES} minutes while Spreadboard is open.`,
  async *fetchLatest({ choices: { url = '' }, signal }) {
    // The readers may need the file's name, since some vendors name the contract nowhere else.
    const name = new URL(url).pathname.split('/').at(-1) ?? '';
    yield { type: 'file', file: new File([await fetchFeed(url, signal)], name) };
  },
  schedule: { everyMinutes: REFRESH_MINUTES },
};
