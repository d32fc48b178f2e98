import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { askStatus } from '../../../../sources/databento/page-requests.ts';
import type { RelayStatus } from '../../../../sources/databento/relay.ts';
import { NeedsCommand } from '../../../../sources/source.ts';
import { queryClient } from '../../../../state/reading/query-client.ts';
import { useConnection } from '../../../../state/sources/connections.ts';
import { useDownload } from '../../../../state/sources/downloads.ts';
import { useUpdate } from '../../../../state/sources/updates.ts';
import { Button } from '../../../../ui/button.tsx';
import { Cluster } from '../../../../ui/layout.tsx';
import { Notice } from '../../../../ui/notice.tsx';
import { Hint } from '../../../../ui/text.tsx';
import { DownloadStatus } from '../download-status.tsx';
import type { SourceFormProps } from '../forms.ts';
import { ChoicesFields } from './choices-fields.tsx';
import styles from './databento-form.module.css';
import { HeldKey, KeyForm } from './key-form.tsx';
import { Purchase } from './purchase.tsx';
import { WithoutCommand } from './without-command.tsx';

const STATUS = { queryKey: ['databento-status'], queryFn: askStatus };

const showStatus = (status: RelayStatus) => void queryClient.setQueryData(STATUS.queryKey, status);

function Steps({ source, prices }: SourceFormProps) {
  const { data: status, error, refetch } = useQuery(STATUS, queryClient);
  const isDownloading = useDownload(source.id)?.state === 'running';
  const { isUpdating } = useUpdate(source);
  if (error instanceof NeedsCommand) return <WithoutCommand />;
  if (error && !isDownloading) {
    return (
      <>
        <Notice tone="error" actions={<Button onClick={() => void refetch()}>Try again</Button>}>
          {error.message}
        </Notice>
        <KeyForm onStatus={showStatus} />
      </>
    );
  }
  if (!status || !prices) return <Hint>Asking the spreadboard command…</Hint>;
  if (!status.key) return <KeyForm onStatus={showStatus} />;

  const isBusy = isDownloading || isUpdating;
  return (
    <>
      <fieldset className={styles.fields} disabled={isBusy}>
        <HeldKey source={source} from={status.key} onStatus={showStatus} />
        <ChoicesFields source={source} />
      </fieldset>
      <DownloadStatus source={source} />
      {isDownloading && (
        <Hint>
          You can close this dialog meanwhile. If you stop, Databento still bills the request that
          is under way, which is up to a year of futures or a month of options.
        </Hint>
      )}
      {!isBusy && <Purchase source={source} prices={prices} maxCost={status.maxCost} />}
    </>
  );
}

export function DatabentoForm(props: SourceFormProps) {
  const { isConnected } = useConnection(props.source.id);
  const [isOpen, setOpen] = useState(isConnected || props.isAskedFor);
  if (!isOpen) {
    return (
      <Cluster>
        <Button onClick={() => setOpen(true)}>Set up Databento</Button>
      </Cluster>
    );
  }
  return (
    <>
      <Steps {...props} />
      {!isConnected && (
        <Hint>
          Spreadboard has no tie to Databento, whose licence does not allow passing its prices on.
          We have tried this only against a stand-in for its service, so start with a small
          download.
        </Hint>
      )}
    </>
  );
}
