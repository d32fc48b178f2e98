import { useEffect, useState } from 'react';
import { disconnect, editConnection, useConnection } from '../../../state/sources/connections.ts';
import { updateSource, useUpdate } from '../../../state/sources/updates.ts';
import { Button } from '../../../ui/button.tsx';
import { Checkbox } from '../../../ui/fields/choices.tsx';
import { Cluster, Stack } from '../../../ui/layout.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Badge } from '../../../ui/text.tsx';
import { ProblemList } from '../../../ui/transfer/file-report.tsx';
import type { SourceProps } from './forms.ts';
import styles from './sources-dialog.module.css';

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

/** It is offered once a source is connected, since a static host cannot fetch for the page. */
export function DailyUpdate({ source: { id, name, schedule } }: SourceProps) {
  const { isConnected, isAutomatic } = useConnection(id);
  if (!isConnected || !schedule || !('dailyFromHour' in schedule)) return null;
  return (
    <Checkbox
      checked={isAutomatic}
      onChange={(checked) => editConnection(id, () => ({ isAutomatic: checked }))}
    >
      Update from {name} once a day, while Spreadboard is open
    </Checkbox>
  );
}

/** When a connected source was last updated, and what went wrong with its latest update. */
export function UpdateStatus({ source }: SourceProps) {
  const { updatedAt } = useConnection(source.id);
  const { failure, problems, isUpdating } = useUpdate(source);
  return (
    <Stack tight className={styles.updates}>
      <Cluster apart>
        <span>
          <Badge tone="gain">Connected</Badge>{' '}
          {updatedAt !== undefined && (
            <>
              Last updated <Age since={updatedAt} />.
            </>
          )}
        </span>
        <Cluster>
          <Button disabled={isUpdating} onClick={() => void updateSource(source)}>
            {isUpdating ? 'Updating…' : 'Update now'}
          </Button>
          <Button look="quiet" disabled={isUpdating} onClick={() => disconnect(source.id)}>
            Disconnect
          </Button>
        </Cluster>
      </Cluster>
      <DailyUpdate source={source} />
      {failure && <Notice tone="error">The update failed. {failure}</Notice>}
      <ProblemList problems={problems} />
    </Stack>
  );
}
