import { useEffect, useState } from 'react';
import { isPublished, SOURCES } from '../../../sources/table.ts';
import { openSource, useDialog } from '../../../state/dialogs.ts';
import { useConnection } from '../../../state/sources/connections.ts';
import { dismissDownload, useDownload } from '../../../state/sources/downloads.ts';
import { updateIfDue, updateSource, useUpdate } from '../../../state/sources/updates.ts';
import { Button } from '../../../ui/button.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { describeEnd, DownloadStatus } from './download-status.tsx';
import type { SourceProps } from './forms.ts';
import { PublicationLink } from './publication-link.tsx';

const CHECK_EVERY_MS = 60_000;

const Actions = ({ source, onDismiss }: SourceProps & { onDismiss: () => void }) => (
  <>
    <Button onClick={() => openSource(source.id)}>Open Sources</Button>
    <Button look="quiet" onClick={onDismiss}>
      Dismiss
    </Button>
  </>
);

function UpdateWatch({ source }: SourceProps) {
  const { isConnected } = useConnection(source.id);
  const { failure, problems, endedAt, isUpdating } = useUpdate(source);
  const [dismissed, setDismissed] = useState<{ at: number; error?: string }>();
  useEffect(() => {
    void updateIfDue(source);
    const timer = setInterval(() => void updateIfDue(source), CHECK_EVERY_MS);
    return () => clearInterval(timer);
  }, [source]);

  // A new failure is shown again after a dismissal. A feed's bad row recurs at every poll, so it is
  // not.
  const error = problems.find(({ severity }) => severity === 'error')?.message;
  const isDismissed = failure ? dismissed?.at === endedAt : dismissed?.error === error;
  if (!isConnected || !(failure ?? error) || isDismissed) return null;

  const actions = (
    <>
      {failure && (
        <Button disabled={isUpdating} onClick={() => void updateSource(source)}>
          Try again
        </Button>
      )}
      <Actions source={source} onDismiss={() => setDismissed({ at: endedAt, error })} />
    </>
  );
  return (
    <Notice tone="error" actions={actions}>
      {failure
        ? `The update from ${source.name} failed. ${failure} All your prices are kept. `
        : `Part of the update from ${source.name} could not be used. `}
      {isPublished(source) && <PublicationLink source={source} />}
    </Notice>
  );
}

/** Shows a download while the Sources dialog, which has its details, is closed. */
function DownloadWatch({ source }: SourceProps) {
  const download = useDownload(source.id);
  const isInDialog = useDialog(({ open }) => open?.name === 'sources');
  if (!download || isInDialog) return null;
  if (download.state === 'running') return <DownloadStatus source={source} />;

  const hasErrors = download.problems.some(({ severity }) => severity === 'error');
  return (
    <Notice
      tone={download.state === 'failed' || hasErrors ? 'error' : 'note'}
      actions={<Actions source={source} onDismiss={() => dismissDownload(source.id)} />}
    >
      {describeEnd(source.name, download)} {hasErrors && 'Some prices could not be used.'}
    </Notice>
  );
}

/** On every screen, this runs the automatic updates, and tells of downloads and failures. */
export default function SourceWatch() {
  return SOURCES.filter(({ fetchLatest }) => fetchLatest).map((source) => [
    <UpdateWatch key={`update ${source.id}`} source={source} />,
    <DownloadWatch key={`download ${source.id}`} source={source} />,
  ]);
}
