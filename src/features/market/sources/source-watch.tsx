import { useEffect, useState } from 'react';
import { isPublished, SOURCES } from '../../../sources/table.ts';
import { connectionOf, useConnection } from '../../../state/sources/connections.ts';
import { updateSource, useUpdate } from '../../../state/sources/updates.ts';
import { Button } from '../../../ui/button.tsx';
import { Notice } from '../../../ui/notice.tsx';
import type { SourceFormProps } from './forms.ts';
import { PublicationLink } from './publication-parts.tsx';

/** A source that is polled needs no update at the start, since its polling begins with one. */
const dueAtStart = new Set(
  SOURCES.filter(({ id, refreshMinutes }) => connectionOf(id).isAutomatic && !refreshMinutes),
);

function Watch({ source }: SourceFormProps) {
  const { isConnected } = useConnection(source.id);
  const { failure, failedAt, isUpdating } = useUpdate(source);
  const [dismissedAt, setDismissedAt] = useState<number>();
  useEffect(() => {
    if (dueAtStart.delete(source)) void updateSource(source);
  }, [source]);
  if (!isConnected || !failure || failedAt === dismissedAt) return null;

  const actions = (
    <>
      <Button disabled={isUpdating} onClick={() => void updateSource(source)}>
        Try again
      </Button>
      <Button look="quiet" onClick={() => setDismissedAt(failedAt)}>
        Dismiss
      </Button>
    </>
  );
  return (
    <Notice tone="error" actions={actions}>
      The update from {source.name} failed. {failure} All your prices are kept.{' '}
      {isPublished(source) && <PublicationLink source={source} />}
    </Notice>
  );
}

/** Runs the automatic updates on every screen, and speaks only when an update fails. */
export default function SourceWatch() {
  return SOURCES.filter(({ fetchLatest }) => fetchLatest).map((source) => (
    <Watch key={source.id} source={source} />
  ));
}
