import { useQuery } from '@tanstack/react-query';
import { NeedsCommand } from '../../../sources/source.ts';
import { FREE_SOURCE } from '../../../sources/table.ts';
import { closeDialog, openDialog } from '../../../state/dialogs.ts';
import { queryClient } from '../../../state/reading/query-client.ts';
import { editConnection } from '../../../state/sources/connections.ts';
import { Button } from '../../../ui/button.tsx';
import { Dialog } from '../../../ui/dialog.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { ProgressBar } from '../../../ui/progress-bar.tsx';
import { Hint } from '../../../ui/text.tsx';
import { FileDrop } from '../../../ui/transfer/file-drop.tsx';
import { PublicationLink } from './publication-link.tsx';

const preview = (files: readonly File[]) => openDialog('prices', files);

async function fetchAndPreview({ signal }: { signal: AbortSignal }): Promise<File> {
  const file = await FREE_SOURCE.publication.fetch(signal);
  const triedAt = Date.now();
  editConnection(FREE_SOURCE.id, () => ({ isConnected: true, triedAt }));
  if (!signal.aborted) preview([file]);
  return file;
}

/** Hands the free source's file on to the usual preview or, where it cannot be fetched, asks for it. */
export default function PublicationDialog() {
  const { error, isFetching, refetch } = useQuery(
    { queryKey: ['publication'], queryFn: fetchAndPreview, staleTime: Infinity, gcTime: 0 },
    queryClient,
  );
  const { name, description, publication } = FREE_SOURCE;
  const isStaticHost = error instanceof NeedsCommand;

  return (
    <Dialog title={`Get prices from ${name}`} onClose={closeDialog}>
      <Hint>{description}</Hint>
      {isFetching || !error ? (
        <ProgressBar label={`Fetching ${publication.name}`} />
      ) : (
        <>
          {!isStaticHost && (
            <Notice
              tone="error"
              actions={<Button onClick={() => void refetch()}>Try again</Button>}
            >
              {publication.name} could not be fetched. {error.message} Your prices are unchanged.
            </Notice>
          )}
          <p>
            {isStaticHost && 'This site cannot fetch it for you. '}
            <PublicationLink source={FREE_SOURCE} />, save it, and drop it here.
          </p>
          <FileDrop onFiles={preview}>
            The file is {publication.fileName}. You can also paste its text.
          </FileDrop>
        </>
      )}
    </Dialog>
  );
}
