import { useQuery } from '@tanstack/react-query';
import { closeDialog, openDialog } from '../../state/dialogs.ts';
import { fetchUsdaReport } from '../../state/prices/usda-fetch.ts';
import { queryClient } from '../../state/reading/query-client.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Hint } from '../../ui/text.tsx';
import { FileDrop } from '../../ui/transfer/file-drop.tsx';
import { REPORT_CONTENTS, ReportLink } from './usda-parts.tsx';

const preview = (files: readonly File[]) => openDialog('prices', files);

async function fetchAndPreview({ signal }: { signal: AbortSignal }) {
  const fetched = await fetchUsdaReport(signal);
  if (fetched.kind === 'report' && !signal.aborted) preview([fetched.file]);
  return fetched;
}

/** Hands the report on to the usual preview or, where it cannot be fetched, takes it by hand. */
export default function UsdaDialog() {
  const { data, isFetching, refetch } = useQuery(
    { queryKey: ['usda-dialog'], queryFn: fetchAndPreview, staleTime: Infinity, gcTime: 0 },
    queryClient,
  );

  return (
    <Dialog title="Get prices from USDA" onClose={closeDialog}>
      <Hint>{REPORT_CONTENTS}</Hint>
      {isFetching || data?.kind === 'report' ? (
        <Cluster role="status">
          Fetching the report… <progress aria-label="Fetching" />
        </Cluster>
      ) : (
        <>
          {data?.kind === 'failed' && (
            <Notice
              tone="error"
              actions={<Button onClick={() => void refetch()}>Try again</Button>}
            >
              The report could not be fetched. {data.cause} Your prices are unchanged.
            </Notice>
          )}
          <p>
            {data?.kind === 'static-host' && 'This site cannot fetch the report for you. '}
            <ReportLink />, save it, and drop it here.
          </p>
          <FileDrop onFiles={preview}>
            The file is ams_3147.pdf. Its pasted text will do too.
          </FileDrop>
        </>
      )}
    </Dialog>
  );
}
