import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useMemo } from 'react';
import { choicesProblem, readChoices } from '../../../../sources/databento/choices.ts';
import { formatCost, inWholeCents } from '../../../../sources/databento/cost.ts';
import type { Job } from '../../../../sources/databento/job.ts';
import { downloadJob } from '../../../../sources/databento/missing-days.ts';
import { askPrice, buy } from '../../../../sources/databento/page-requests.ts';
import type { JobPrice } from '../../../../sources/databento/relay.ts';
import type { PackedMarket } from '../../../../state/prices/packed-market.ts';
import { asStoredPrices } from '../../../../state/prices/source-prices.ts';
import { queryClient } from '../../../../state/reading/query-client.ts';
import { editConnection, useConnection } from '../../../../state/sources/connections.ts';
import { type Download, startDownload, useDownload } from '../../../../state/sources/downloads.ts';
import { currentTradeDate } from '../../../../state/today.ts';
import { Button } from '../../../../ui/button.tsx';
import { Cluster } from '../../../../ui/layout.tsx';
import { Notice } from '../../../../ui/notice.tsx';
import { ProblemList } from '../../../../ui/transfer/file-report.tsx';
import type { SourceProps } from '../forms.ts';
import styles from './databento-form.module.css';

const Offer = ({ action, children }: { action?: ReactNode; children: ReactNode }) => (
  <Cluster className={styles.purchase}>
    <p role="status">{children}</p>
    {action}
  </Cluster>
);

/**
 * After a backup is restored, every chosen day may be stored while the source is not yet connected.
 */
function NothingToBuy({ source: { id }, children }: SourceProps & { children: ReactNode }) {
  const { isConnected } = useConnection(id);
  const connect = () => editConnection(id, () => ({ isConnected: true }));
  return (
    <Offer action={!isConnected && <Button onClick={connect}>Connect</Button>}>
      {children} {isConnected ? 'An update brings the new days.' : 'Connect to fetch new days.'}
    </Offer>
  );
}

function describeParts({ futures, options }: JobPrice): string {
  if (futures === 0 || options === 0) return '';
  return `, including ${formatCost(options)} for the spread options`;
}

/** What the button says, by the state of the latest download. */
const VERBS_AFTER: Record<Download['state'], string> = {
  running: 'Download',
  stopped: 'Resume',
  failed: 'Resume',
  finished: 'Ask again',
};

interface Props extends SourceProps {
  /** The most that the command lets one job cost, in dollars. */
  readonly maxCost: number;
}

function PricedOffer({ source, job, maxCost }: Props & { job: Job }) {
  const ended = useDownload(source.id)?.state;
  const { data, error, isFetching, refetch } = useQuery(
    {
      queryKey: ['databento-price', job.futures, job.options],
      queryFn: ({ signal }) => askPrice({ ...job, storedLegs: undefined }, signal),
      refetchOnWindowFocus: false,
      gcTime: 0,
    },
    queryClient,
  );
  if (error && !isFetching) {
    return (
      <Notice tone="error" actions={<Button onClick={() => void refetch()}>Try again</Button>}>
        The price could not be found, and nothing was billed. {error.message}
      </Notice>
    );
  }
  if (!data) return <Offer>Asking Databento for the price, which is free…</Offer>;

  const dollars = inWholeCents(data.futures + data.options).toNumber();
  const isAllowed = data.futures + data.options <= maxCost;
  const start = () =>
    void startDownload(source.id, (signal) => buy({ job, agreedCost: dollars }, signal));
  const action = (
    <Button look={ended === 'finished' ? 'outline' : 'primary'} onClick={start}>
      {ended ? VERBS_AFTER[ended] : 'Download'} for {formatCost(dollars)}
    </Button>
  );
  return (
    <>
      {data.requests === 0 ? (
        <NothingToBuy source={source}>Databento has nothing more for these choices.</NothingToBuy>
      ) : (
        <Offer action={isAllowed && action}>
          {ended === 'finished'
            ? 'Some days brought no prices. Asking for them again'
            : 'This download'}{' '}
          costs <b>{formatCost(dollars)}</b>
          {describeParts(data)}.{' '}
          {isAllowed
            ? 'Days that you already have are left out.'
            : `That is over the command’s limit of ${formatCost(maxCost)}. Choose less, or start the command with a higher --max-cost.`}
        </Offer>
      )}
      <ProblemList problems={data.problems} />
    </>
  );
}

/** The price of the chosen days that are not stored yet, and the button that buys them. */
export function Purchase({ prices, ...props }: Props & { prices: PackedMarket }) {
  const saved = useConnection(props.source.id).choices;
  const today = currentTradeDate();
  const stored = useMemo(() => asStoredPrices(prices), [prices]);
  const choices = useMemo(() => readChoices(saved, today), [saved, today]);
  const job = useMemo(() => downloadJob(choices, stored, today), [choices, stored, today]);

  const problem = choicesProblem(choices);
  if (problem) return <Offer>{problem}</Offer>;
  if (job) return <PricedOffer {...props} job={job} />;
  return <NothingToBuy source={props.source}>You have every day that you chose.</NothingToBuy>;
}
