import { useEffect, useMemo, useState } from 'react';
import { countOf } from '../../engine/notation/numbers.ts';
import {
  connectFeed,
  parseFeedUrl,
  REFRESH_MINUTES,
  removeFeed,
  useFeed,
} from '../../state/sources/feed.ts';
import { rowCount } from '../../state/prices/packed-market.ts';
import { showImported } from '../../state/view/show-imported.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { RowForm } from '../../ui/fields/row-form.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Hint } from '../../ui/text.tsx';
import { ProblemList } from '../../ui/transfer/file-report.tsx';

const MS_PER_MINUTE = 60_000;
const relative = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });

function Age({ since }: { since: number }) {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), MS_PER_MINUTE / 4);
    return () => clearInterval(timer);
  }, []);

  const minutes = Math.floor((now - since) / MS_PER_MINUTE);
  if (minutes < 1) return 'just now';
  if (minutes < 120) return relative.format(-minutes, 'minute');
  return minutes < 48 * 60
    ? relative.format(-Math.round(minutes / 60), 'hour')
    : relative.format(-Math.round(minutes / (24 * 60)), 'day');
}

export function FeedCard() {
  const { feed, badRows, isLoading, refresh } = useFeed();
  const count = useMemo(() => rowCount(feed.market), [feed.market]);

  const actions = feed.url && (
    <>
      {feed.on && (
        <Button disabled={isLoading} onClick={refresh}>
          {isLoading ? 'Loading…' : 'Refresh'}
        </Button>
      )}
      <Button onClick={removeFeed}>Remove</Button>
    </>
  );
  return (
    <Card
      className="screen-only"
      title="Feed"
      subtitle="Your desk’s own settlements file"
      actions={actions}
    >
      <RowForm
        key={feed.url}
        label="Feed"
        fields={[{ name: 'url', label: 'Address', size: 36, placeholder: 'https://' }]}
        initial={{ url: feed.url }}
        action="Connect"
        parse={({ url }) => parseFeedUrl(url)}
        onSubmit={connectFeed}
      />
      {feed.url && !feed.on && (
        <Notice>
          This address came with a workspace file. It is not called until you connect it.
        </Notice>
      )}
      {feed.loadedAt !== undefined && (
        <p>
          {countOf(count, 'price')}, last loaded <Age since={feed.loadedAt} />.{' '}
          <Button look="link" onClick={() => showImported(feed.market)}>
            Go to their date
          </Button>
        </p>
      )}
      <ProblemList problems={badRows} />
      <Hint>
        It is read every {REFRESH_MINUTES} minutes while Spreadboard is open. It never replaces a
        price that you imported or corrected.
      </Hint>
    </Card>
  );
}
