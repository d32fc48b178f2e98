import { useEffect, useState } from 'react';
import { useConnection } from '../../../state/sources/connections.ts';
import { updateSource, useUpdate } from '../../../state/sources/updates.ts';
import { Button } from '../../../ui/button.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Hint } from '../../../ui/text.tsx';
import { ProblemList } from '../../../ui/transfer/file-report.tsx';
import type { SourceFormProps } from './forms.ts';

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

/** When a connected source was last updated, and what went wrong with its latest update. */
export function UpdateStatus({ source }: SourceFormProps) {
  const { isConnected, updatedAt } = useConnection(source.id);
  const { failure, errors, isUpdating } = useUpdate(source);
  if (!isConnected) return null;
  return (
    <>
      <Hint>
        {updatedAt === undefined ? (
          'Connected'
        ) : (
          <>
            Last updated <Age since={updatedAt} />
          </>
        )}
        .{' '}
        <Button look="link" disabled={isUpdating} onClick={() => void updateSource(source)}>
          {isUpdating ? 'Updating…' : 'Update now'}
        </Button>
      </Hint>
      {failure && <Notice tone="error">The update failed. {failure}</Notice>}
      <ProblemList problems={errors} />
    </>
  );
}
