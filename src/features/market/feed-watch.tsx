import { useFeed } from '../../state/sources/feed.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';

/** Keeps the feed refreshing on every screen, and speaks only when it fails. */
export default function FeedWatch() {
  const { feed, failure, refresh } = useFeed();
  if (!failure) return null;
  return (
    <Notice tone="error" actions={<Button onClick={refresh}>Try again</Button>}>
      The feed did not load. {failure}{' '}
      {feed.loadedAt !== undefined && 'Its last good prices stay in use.'}
    </Notice>
  );
}
